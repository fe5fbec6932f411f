// A class steers FOR EACH: it names another value to walk, or gives each element itself.
#include "hbclass.ch"

PROCEDURE Main()
   LOCAL x, y
   FOR EACH x IN Shelf()
      ? x:__enumIndex(), x:__enumKey(), x
   NEXT
   FOR EACH x IN Shelf() DESCEND
      ? x
   NEXT
   FOR EACH x IN Countdown()
      ? x:__enumIndex(), x
   NEXT
   FOR EACH x, y IN Countdown(), { "a", "b" }
      ? x, y
   NEXT
   FOR EACH x IN Countdown() DESCEND
      ? "never"
   NEXT
   RETURN

CREATE CLASS Shelf
   VAR hBooks INIT { "first" => "Emma", "second" => "Ulysses" }
   METHOD __enumStart( item )
ENDCLASS

METHOD __enumStart( item ) CLASS Shelf
   ( @item ):__enumBase( ::hBooks )
   RETURN .T.

CREATE CLASS Countdown
   VAR nLeft
   METHOD __enumStart( item, lBack )
   METHOD __enumSkip( item )
   METHOD __enumStop() INLINE QOut( "stopped at", ::nLeft )
ENDCLASS

METHOD __enumStart( item, lBack ) CLASS Countdown
   ( @item ):__enumValue( ::nLeft := 3 )
   ( @item ):__enumIndex( 10 )
   RETURN ! lBack

METHOD __enumSkip( item ) CLASS Countdown
   ( @item ):__enumValue( --::nLeft )
   RETURN ::nLeft > 0
