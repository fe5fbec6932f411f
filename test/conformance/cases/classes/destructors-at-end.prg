// An object that lives to the end is destroyed: in Harbour by each destructor of its lineage, in xHarbour by the nearest.
#include "hbclass.ch"

PROCEDURE Main()
   LOCAL oLog := Journal():New( "daily" )
   ? oLog:Sheet:Title()
   RETURN

CLASS Sheet
   VAR cName
   METHOD New( cName ) INLINE ( ::cName := cName, Self )
   METHOD Title() INLINE Upper( ::cName )
   DESTRUCTOR Close
ENDCLASS

PROCEDURE Close CLASS Sheet
   IF ::cName != NIL
      ? "closing", ::cName
   ENDIF
   RETURN

CLASS Journal FROM Sheet
   DESTRUCTOR Seal
ENDCLASS

PROCEDURE Seal CLASS Journal
   ? "sealing", ::cName
   RETURN
