// Symbol() calls a function by its name.
PROCEDURE Main()
   LOCAL oTwice := Symbol():New( "twice" )
   ? oTwice:name, oTwice:exec( "ab" ), oTwice:exec( 4 ), Twice( 1 ), oTwice:className
   ? oTwice:isEqual( Symbol():New( "TWICE" ) ), oTwice:isEqual( Symbol():New( "Upper" ) ), oTwice:isEqual( "TWICE" )
   RETURN

FUNCTION Twice( x )
   RETURN x + x
