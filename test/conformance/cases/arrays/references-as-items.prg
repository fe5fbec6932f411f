// In xHarbour an array can hold a reference to a variable, a member or another array's element.
#include "hbclass.ch"
MEMVAR cTitle

PROCEDURE Main()
   LOCAL nCount := 1, oBox := Box(), aOther := { "old" }, aAll, x, oError, oNone
   PRIVATE cTitle := "Mr"
   aAll := { @nCount, @cTitle, "plain", @oBox:size, @aOther[ 1 ] }
   aAll[ 1 ] += 4
   aAll[ 2 ] := "Ms"
   ? nCount + 1, cTitle, Len( aAll )
   nCount := 8
   ? aAll[ 1 ], AClone( aAll )[ 1 ]
   FOR EACH x IN aAll
      x := "now" + Str( HB_EnumIndex(), 2 )
   NEXT
   ? nCount, cTitle, aAll[ 3 ], oBox:size, aOther[ 1 ]
   TRY
      aAll := { @oNone:size }
   CATCH oError
      ? oError:genCode, oError:subCode, oError:description, oError:operation
   END
   RETURN

CLASS Box
   VAR size INIT 0
ENDCLASS
