// A PRIVATE that Type() creates ends with the call in xHarbour, and lives on in Harbour.
PROCEDURE Main()
   ? Type( "nFresh := 5" ), Type( "nFresh" )
   RETURN
