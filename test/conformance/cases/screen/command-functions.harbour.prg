// The functions behind the screen commands, called directly, and Harbour's own drawing functions.
MEMVAR GetList, nChoice

PROCEDURE Main()
   LOCAL lOn := .F., nItem := 1, lPressed := .F.
   PRIVATE nChoice := 1

   SetMode( 25, 80 )
   CLS
   hb_DispBox( 0, 0, 3, 12, "12345678.", "W/B" )
   hb_DispOutAt( 1, 2, "text", "R/G" )
   hb_DispOutAtBox( 2, 2, "box", 31 )
   hb_Shadow( 0, 0, 3, 12 )
   Snap( "drawn", 0, 4 )
   hb_Scroll( 0, 0, 3, 12, 1, 1, "N/W", "#" )
   Snap( "scrolled", 0, 3 )

   CLS
   __AtPrompt( 0, 0, "One" )
   __AtPrompt( 1, 0, "Two" )
   Keys( { 24, 13 } )
   Say( "__MenuTo", __MenuTo( {| n | iif( n == NIL, nChoice, nChoice := n ) }, "nChoice" ) )

   Control( 3, {| x | iif( x == NIL, lOn, lOn := x ) }, {|| _CheckBox_( lOn, "On" ) } )
   Control( 4, {| x | iif( x == NIL, nItem, nItem := x ) }, {|| _ListBox_( 4, 10, 7, 20, nItem, { "a", "b" } ) } )
   Control( 8, {| x | iif( x == NIL, lPressed, lPressed := x ) }, {|| _PushButt_( "Go" ) } )
   Keys( { " ", 9, 24, 9, 27 } )
   READ
   Say( "controls", lOn, nItem, lPressed )
   Say( "TBMouse", TBMouse( TBrowseNew( 10, 0, 12, 10 ), 20, 20 ) )

   @ 0, 0 GET nChoice
   CLEAR SCREEN
   Say( "CLEAR SCREEN keeps the Gets", Len( GetList ) )

STATIC PROCEDURE Control( nRow, bValue, bControl )
   LOCAL oGet
   SetPos( nRow, 10 )
   AAdd( GetList, oGet := GetNew( nRow, 10, bValue ) )
   oGet:control := Eval( bControl )
   oGet:reader := {| a, b, c, d | GUIReader( a, b, c, d ) }

#include "snap.ch"
