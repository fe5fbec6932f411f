// Without a block, xHarbour sorts a single character among numbers and dates by its code.
PROCEDURE Main()
   Show( { "B", 65, 67, "A" } )
   Show( { "z", 100, SToD( "20010203" ), 1 } )
   Show( { "BB", 1, .T., NIL, "A", 300, "CC", 66, .F. } )
   RETURN

STATIC PROCEDURE Show( aList )
   ?
   AEval( ASort( aList ), {| x | QQOut( "", x ) } )
   RETURN
