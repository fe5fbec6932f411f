// HBPersistent saves the PROPERTY members that have changed, and loads them.
#include "hbclass.ch"

PROCEDURE Main()
   LOCAL oBox := Box():New(), oCopy := Box():New(), cText
   oBox:label := 'say "hi"'
   oBox:weight := 1.50
   oBox:packed := SToD( "20010203" )
   oBox:items := { 1, {}, NIL, Lid():New(), { .F. } }
   oBox:lid := Lid():New()
   oBox:lid:size := 4
   oBox:scratch := 5
   oBox:sealed := .T.
   ? cText := oBox:SaveToText()
   ? Lid():New():SaveToText( "spare" )
   ? oCopy:LoadFromText( cText ), oCopy:label, oCopy:weight, oCopy:packed, oCopy:scratch, oCopy:walls, Len( oCopy:items )
   ? oBox:SaveToFile( "box.txt" ), MemoRead( "box.txt" ) == cText, Box():New():LoadFromFile( "box.txt" )
   RETURN

CLASS Box FROM HBPersistent
   VAR label PROPERTY
   VAR weight, packed PERSISTENT
   VAR items PROPERTY
   VAR lid PROPERTY
   VAR scratch
   VAR walls INIT 4 PROPERTY
   VAR sealed PROPERTY
ENDCLASS

CLASS Lid FROM HBPersistent
   VAR size PROPERTY
ENDCLASS
