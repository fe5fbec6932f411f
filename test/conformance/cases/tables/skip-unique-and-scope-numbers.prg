// ordSkipUnique() in both directions of an order, ordScope() with other numbers, and a table that is opened twice.
REQUEST DBFCDX
FIELD code

PROCEDURE Main()
   LOCAL cDriver, cKey, n
   FOR EACH cDriver IN { "DBFNTX", "DBFCDX" }
      ? cDriver
      rddSetDefault( cDriver )
      dbCreate( "parts", { { "code", "C", 1, 0 } } )
      USE parts
      FOR EACH cKey IN { "A", "A", "B", "B", "B", "C", "C", "D", "D" }
         APPEND BLANK
         REPLACE code WITH cKey
      NEXT
      INDEX ON code TO up
      Skips( "up" )
      ordDescend( , , .T. )
      Skips( "reversed" )
      ordScope( 0, "C" )
      ordScope( 1, "B" )
      Skips( "scoped" )
      INDEX ON code TO down DESCENDING
      Skips( "down" )
      INDEX ON code TO gap FOR RecNo() != 4 .AND. code != "D"
      Skips( "gap" )
      INDEX ON code TO up
      FOR EACH n IN { 2, 3, -1 }
         ordScope( 0, "B" )
         ordScope( 1, "C" )
         ? n, ordScope( n ), ordScope( 0 ), ordScope( 1 )
         ordScope( 0, "B" )
         ordScope( 1, "C" )
         ?? "", ordScope( n, "D" ), ordScope( 0 ), ordScope( 1 )
      NEXT
      USE parts NEW
      ? NetErr(), Used()
      CLOSE ALL
   NEXT
   RETURN

STATIC PROCEDURE Skips( cTitle )
   LOCAL nWay, nFrom
   FOR EACH nWay IN { 1, -1 }
      ? PadR( cTitle, 9 ), Str( nWay, 2 ) + ":"
      FOR nFrom := 1 TO LastRec() + 1
         dbGoto( nFrom )
         ordSkipUnique( nWay )
         ?? PadR( Str( RecNo(), 3 ) + iif( Bof(), "b", "" ) + iif( Eof(), "e", "" ), 5 )
      NEXT
   NEXT
   RETURN
