// Objects of the runtime's own classes are reached as properties and methods.
PROCEDURE Main( cTitle )
   LOCAL oBrowse := TBrowseDB( 2, 1, 20, 78 ), oColumn := TBColumnNew( "Name", {|| field->name } )
   LOCAL oError := ErrorNew()

   oColumn:width := 20
   oBrowse:headSep := "-"
   oBrowse:AddColumn( oColumn )
   Settle( oBrowse )
   oBrowse:colPos++
   oError:description := "Nothing to show"
   // It may be NIL, which the property's type does not allow.
   oError:operation := cTitle
   // One argument too many.
   oBrowse:Down( 1 )
RETURN

STATIC PROCEDURE Settle( oBrowse )
   DO WHILE ! oBrowse:Stabilize() .AND. ! oBrowse:hitBottom
   ENDDO
RETURN
