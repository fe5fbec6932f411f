// A result out of range is zero, unless the program asks to hear of it.
#include "math.ch"

PROCEDURE Main()
   LOCAL nMode, nBig := 900
   ErrorBlock( {| e | QQOut( e:subSystem, e:subCode, e:genCode, e:description, e:operation, e:canDefault, e:args[ 1 ] ), 7 } )
   FOR EACH nMode IN { HB_MATH_ERRMODE_USER, HB_MATH_ERRMODE_USERDEFAULT, HB_MATH_ERRMODE_DEFAULT }
      ? MathErrMode( nMode ), MathErrMode(), ""
      ?? Exp( nBig )
      ?? Exp( -nBig )
      ?? Exp( 1 ), Sqrt( -1 )
   NEXT
   ? MathErrorBlock( {| nKind, cName, cText, x, y, aResult | QOut( nKind, cName, cText, x, y, aResult[ 2 ] ), ;
      aResult[ 1 ] := 9, aResult[ 2 ] := .T., 1 } )
   ?? Exp( nBig )
   RETURN
