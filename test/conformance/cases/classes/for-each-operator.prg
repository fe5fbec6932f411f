// A class gives FOR EACH its elements, until it BREAKs.
#include "hbclass.ch"

PROCEDURE Main()
   LOCAL n, oSquares := Squares()
   FOR EACH n IN oSquares
      ? n, HB_EnumIndex()
   NEXT
   FOR EACH n IN oSquares
      ? n
      IF n > 1
         EXIT
      ENDIF
   NEXT
   RETURN

CLASS Squares
   VAR nLast INIT 3
   METHOD Walk( nStage, nIndex ) OPERATOR "FOR EACH"
ENDCLASS

METHOD Walk( nStage, nIndex ) CLASS Squares
   IF nStage != FOREACH_ENUMERATE
      ? "stage", nStage, nIndex
   ELSEIF nIndex > ::nLast
      BREAK
   ELSE
      RETURN nIndex * nIndex
   ENDIF
   RETURN Self
