// Clipper Tools' smaller screen, GET and key functions.
MEMVAR GetList

PROCEDURE Main()
   LOCAL cName := "Ann ", nAge := 30, xSaved, nBytes

   SetMode( 25, 80 )
   CLS
   SET COLOR TO "W/B,N/G,,,R/W"
   @ 0, 0 SAY "one two one"
   Say( "Enhanced", Enhanced() ) ; @ 1, 0 SAY "enhanced"
   Say( "Unselected", Unselected() ) ; @ 1, 9 SAY "unselected"
   Say( "Standard", Standard() ) ; @ 1, 20 SAY "standard"
   Say( "ColorRepl", ColorRepl( "GR/R", "N/G" ) )
   Say( "CharWin", CharWin( 1, 0, 1, 12, "*", "n" ), CharWin( 2, 1, 2, 3, 65 ), CharWin( 2, 3, 2, 4 ) )
   Snap( "replaced", 0, 2 )
   Say( "ScreenMark", ScreenMark( "one", "B/W" ), ScreenMark( "TWO", 2 ), ScreenMark( "TWO", 3, .T. ) )
   Snap( "marked", 0 )
   Say( "ScreenMark all", ScreenMark( "one", 4, , .T. ) )
   Snap( "all marked", 0 )
   Say( "ScreenText", ScreenText( 0, 0, 1, 3 ) )
   Say( "UntextWin", UntextWin( 0, 4, 0, 20, "-" ), UntextWin( 1, 0, 1, 30, ".", "a", "m" ) )
   Say( "ScreenMix", ScreenMix( "mixed", Chr( 1 ) + Chr( 2 ), 3, 77 ) )
   Snap( "mixed", 0, 4 )
   Say( "ScreenFile", ( nBytes := ScreenFile( "screen.bin" ) ) > 0, ScreenFile( "screen.bin", .T., 10 ) - nBytes, hb_FSize( "screen.bin" ) - nBytes )
   Say( "ClWin", ClEol( 0, 9 ), ClWin( 1, 22 ) )
   Snap( "cleared", 0, 1 )
   Say( "ClearSlow", ClearSlow( 0, 0, 0, 1, 30, "#" ) )
   SetPos( 0, 0 )
   Snap( "slowly", 0, 1 )
   Say( "FileScreen", FileScreen( "screen.bin", 10 ) - nBytes, FileScreen( "none" ) )
   Snap( "from the file", 0, 1 )
   CLS
   Say( "SayDown", SayDown( "down", 0, 0, 2 ) )
   Snap( "down", 0, 4 )
   Say( "SaySpread", SaySpread( "spread", 0, 1, 20 ), SaySpread( "odd", 0, 2 ) )
   Snap( "spread", 1, 2 )
   Say( "SayMoveIn", SayMoveIn( "left", 0, 3, 10 ), Row(), Col(), SayMoveIn( "right", 0, 4, 10, .T. ) )
   Snap( "moved in", 3, 4 )

   Say( "SetRC", SetRC( 5, 6 ), Row(), Col(), SetRC( , 9 ), Row(), Col() )
   xSaved := SaveCursor()
   SetPos( 0, 0 ) ; SetCursor( 0 )
   Say( "RestCursor", RestCursor( xSaved ), Row(), Col(), SetCursor() )
   Say( "CSetCurs", CSetCurs(), CSetCurs( .F. ), SetCursor(), CSetCurs( .T. ), SetCursor() )

   SetKey( -1, {|| "F2" } )
   xSaved := SaveSetKey()
   SetKey( -1, NIL )
   Say( "RestSetKey", RestSetKey( xSaved ), Eval( SetKey( -1 ) ), Eval( CSetKey( -1 ) ) )

   @ 7, 3 GET cName
   @ 8, 4 GET nAge VALID ( Say( "CurrentGet", CurrentGet(), GetFldRow(), GetFldCol(), GetFldVar() ), .T. )
   Say( "CountGets", CountGets(), GetFldRow( 1 ), GetFldCol( 2 ), GetFldVar( 1 ), GetFldRow( 3 ), GetFldVar( 3 ) )
   xSaved := SaveGets()
   Say( "SaveGets", Len( xSaved ), Len( GetList ), RestGets( xSaved ), Len( GetList ) )
   Keys( { 13, 13 } )
   READ
   Keys( { "Bo", 13 } )
   Say( "GetInput", GetInput( "xxxx", 10, 2, .T., "Name:" ) )
   Keys( { "12", 13 } )
   Say( "GetInput", GetInput( 0, 11, 2 ) )
   SetPos( 0, 0 )
   Snap( "input", 10, 11 )

   Say( "locks", KSetIns(), KSetCaps(), KSetNum(), KSetScroll(), KbdStat(), KSetCaps( .T. ), KSetCaps() )
   Say( "windows", WMode( .T., .T., .T., .T. ), WSetMove(), WSetMove( .F. ), WSetMove(), WStep( 1, 1 ) )
   Say( "machine", IsAt(), Network(), NetPrinter(), NetDisk( "C" ), FilesMax() > 0 )
   MakeTowns()
   Say( "DbfSize", DbfSize() )
   Keys( { 4, 13 } )
   Say( "hb_gtAlert", hb_gtAlert( "a;b", { "x", "y" }, "W/R", "W/B" ) )

#include "snap.ch"
