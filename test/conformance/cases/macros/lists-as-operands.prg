// A macro may hold a list only in parentheses, in a code block, and among arguments.
PROCEDURE Main
   LOCAL x
   PRIVATE c := "1, 2"
   ErrorBlock( {| e | Break( e ) } )
   T( "assign", {|| x := &( c ) } )
   T( "plus", {|| &( c ) + 4 } )
   T( "plus r", {|| 4 + &( c ) } )
   T( "cmp", {|| &( c ) == 2 } )
   T( "paren", {|| ( &( c ) ) } )
   T( "paren plus", {|| ( &( c ) ) + 1 } )
   T( "result", {|| &( c ) } )
   T( "neg", {|| -&( c ) } )
   T( "stmt", {|| S() } )
   T( "return", {|| R() } )
   T( "assign2", {|| A() } )
   T( "macroblock", {|| Eval( &( "{||" + c + "}" ) ) } )
   T( "iif", {|| iif( .T., &( c ), 0 ) } )
FUNCTION S
   &c
RETURN 0
FUNCTION R
RETURN &c
FUNCTION A
   LOCAL x := &c
RETURN x
PROCEDURE T( cName, b )
   LOCAL e
   BEGIN SEQUENCE
      ? cName, Eval( b )
   RECOVER USING e
      ? cName, "error", e:subCode
   END
