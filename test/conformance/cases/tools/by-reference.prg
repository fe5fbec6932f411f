// What CSetRef() does to results, and the other switches of Clipper Tools.
PROCEDURE Main()
   LOCAL c, cWild, lOn
   FOR EACH lOn IN { .F., .T. }
      CSetRef( lOn )
      c := "abca"; ? AddAscii( @c, 1, 1 ), c, AddAscii( c, 1, 1 )
      c := "abca"; ? CharAdd( @c, Chr( 1 ) ), c, CharXor( @c, " " ), c, CharAdd( c, Chr( 1 ) )
      c := "abca"; ? CharMirr( @c ), c, CharRepl( "a", @c, "x" ), c, CharSort( @c ), c
      c := "abcd"; ? CharSwap( @c ), c, WordSwap( @c ), c, WordRepl( "dc", @c, "xy" ), c
      c := " abc"; ? JustLeft( @c ), c, JustRight( @c ), c, PosChar( @c, "x", 1 ), c, PosRepl( @c, "yz", 2 ), c
      c := " ab "; ? ReplLeft( @c, "x" ), c, ReplAll( @c, "y" ), c, RangeRepl( "a", "b", @c, "z" ), c
      c := "ab c"; ? TokenUpper( @c ), c, TokenLower( @c ), c, TokenUpper( c ) + "!"
      CSetAtMupa( lOn )
      ? WordRepl( "oo", "xoooo", "no", .T. ), WordRepl( "oo", "xoooo", "no" ), WordRepl( "aabc", "aaacaa", "bcxy", .T. )
      ? WordRepl( "abbc", "abc", "XYZW", .T. ), WordRepl( "aa", "aaaaa", "bb", .T. )
   NEXT
   CSetRef( .F. )
   ? AddAscii( "MNOP", -257, 3, .T. ), AddAscii( "MNOP", -1, 3, .T. ), AddAscii( "MNOP", -256, 3, .T. ), AddAscii( "MNOP", 257, 3, .T. )
   ? WordOne( "xyxy12" ), WordOne( "xy", "xyxy1212" )
   cWild := "*"
   SetAtLike( 1, @cWild )
   ? cWild, AtNum( "a*c", "xabc" ), AtNum( "a?c", "xabc" )
   SetAtLike( 1, "%" )
   SetAtLike( , @cWild )
   ? cWild, AtNum( "a%c", "xabc" )
   RETURN
