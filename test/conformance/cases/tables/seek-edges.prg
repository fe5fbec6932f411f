// Where a seek leaves the work area: at the edges of scopes, among hidden records, in an empty order and with a key of another type.
REQUEST DBFCDX
FIELD code, qty, due

PROCEDURE Main()
   LOCAL cDriver, cKey
   FOR EACH cDriver IN { "DBFNTX", "DBFCDX" }
      ? cDriver
      rddSetDefault( cDriver )
      dbCreate( "parts", { { "code", "C", 2, 0 }, { "qty", "N", 3, 0 }, { "due", "D", 8, 0 } } )
      USE parts
      INDEX ON code TO empty
      Seeks( "empty" )
      FOR EACH cKey IN { "B", "B", "D", "D", "F", "F", "H", "H" }
         APPEND BLANK
         REPLACE code WITH cKey, qty WITH RecNo() - 3, due WITH iif( RecNo() == 4, CToD( "" ), SToD( "20010101" ) + RecNo() )
      NEXT
      Scoped( "up" )
      ordDescend( , , .T. )
      Scoped( "reversed" )
      INDEX ON code TO down DESCENDING
      Scoped( "down" )
      INDEX ON code TO none FOR qty > 99
      Seeks( "no keys" )
      INDEX ON code TO up
      DELETE FOR code = "B" .OR. RecNo() == 6 .OR. code = "H"
      SET DELETED ON
      Scoped( "hidden" )
      ordDescend( , , .T. )
      Scoped( "hidden rev" )
      DELETE ALL
      Seeks( "all hidden" )
      SET DELETED OFF
      RECALL ALL
      INDEX ON code TO text
      Seeks( "text", { 0, 7, .T., SToD( "20010103" ) } )
      INDEX ON qty TO number
      Seeks( "number", { "", "2", .T., SToD( "20010103" ) } )
      INDEX ON due TO date
      Seeks( "date", { "", "20010103", .T., 5 } )
      USE parts SHARED
      GO BOTTOM
      SKIP
      ? "locks", State(), FLock(), State()
      UNLOCK
      GO TOP
      SKIP -1
      ?? State(), FLock(), State()
      UNLOCK
      LOCATE FOR qty == 2
      ?? State(), FLock(), State()
      UNLOCK
      GO TOP
      SKIP -1
      ?? State(), RLock(), State()
      UNLOCK
      GO BOTTOM
      SKIP
      ?? RLock(), State()
      USE
   NEXT
   RETURN

STATIC PROCEDURE Scoped( cTitle )
   LOCAL aScope
   FOR EACH aScope IN { { NIL, NIL }, { "D", "F" }, { "F", "D" }, { "D", NIL }, { NIL, "F" }, { "E", "E" } }
      ordScope( 0, aScope[ 1 ] )
      ordScope( 1, aScope[ 2 ] )
      Seeks( cTitle + " " + Bound( aScope[ 1 ] ) + Bound( aScope[ 2 ] ) )
   NEXT
   ordScope( 0, NIL )
   ordScope( 1, NIL )
   RETURN

STATIC FUNCTION Bound( cKey )
   RETURN iif( cKey == NIL, "-", cKey )

STATIC PROCEDURE Seeks( cTitle, aKeys )
   LOCAL xKey, nMode
   FOR nMode := 0 TO 3
      ? PadR( cTitle, 14 ), iif( nMode > 1, "soft", "hard" ), iif( nMode % 2 == 1, "last ", "first" )
      FOR EACH xKey IN iif( aKeys == NIL, { "", "A", "B", "C", "D", "E", "F", "G", "H", "I" }, aKeys )
         dbGoto( 3 )
         dbSeek( xKey, nMode > 1, nMode % 2 == 1 )
         ?? State()
      NEXT
   NEXT
   RETURN

STATIC FUNCTION State()
   RETURN PadR( Str( RecNo(), 2 ) + iif( Bof(), "b", "" ) + iif( Eof(), "e", "" ) + iif( Found(), "f", "" ), 4 )
