// The functions that the compilers' own rules turn commands into, called directly.
MEMVAR cOne, cTwo, cKeep, nPublic, GetList

PROCEDURE Main()
   Tables()
   Transfers()
   Variables()
   Input()
   ErrorLevel( 3 )
   ? ErrorLevel( 0 ), ErrorLevel()
   __Quit()
   ? "not reached"

STATIC PROCEDURE Tables()
   LOCAL aNames := Array( 2 ), aSizes := Array( 2 ), i

   dbCreate( "kinds", { { "KIND", "C", 1, 0 }, { "TITLE", "C", 6, 0 } }, , .T., "kinds" )
   dbAppend() ; kinds->kind := "a" ; kinds->title := "Apples"
   dbAppend() ; kinds->kind := "b" ; kinds->title := "Beans"
   dbCreateIndex( "kinds", "kind", {|| kinds->kind } )
   dbCreate( "stock", { { "KIND", "C", 1, 0 }, { "QTY", "N", 4, 0 } }, , .T., "stock" )
   FOR i := 1 TO 5
      dbAppend() ; stock->kind := SubStr( "babab", i, 1 ) ; stock->qty := i * 7 % 10
   NEXT
   dbCommitAll()
   ordCondSet( "qty > 3", {|| stock->qty > 3 },,,,,,,,, .T. )
   ordCreate( "large",, "qty" )
   ordCreate( "bykind",, "kind" )
   dbClearIndex()
   dbSetIndex( "large" )
   ordListAdd( "bykind" )
   Dump( "large" )
   dbSetOrder( 2 )
   ordListRebuild()
   Dump( "by kind" )
   dbSetRelation( "kinds", {|| stock->kind }, "kind" )
   dbGoBottom()
   ? kinds->title, dbRelation( 1 ), dbRSelect( 1 )
   dbClearRelation()
   dbGoTop()
   ? kinds->title, dbRelation( 1 )
   ordListClear()
   __dbLocate( {|| stock->kind == "a" } )
   ? Found(), RecNo()
   __dbContinue()
   ? Found(), RecNo()
   __dbContinue()
   ? Found(), RecNo()
   dbGoto( 2 ) ; dbDelete() ; ? Deleted()
   dbRecall() ; ?? Deleted()
   ? Dbf(), LUpdate() == Date(), dbInfo( 3 ), dbInfo( 7 ), dbInfo( 9 ), rddInfo( 5 ), rddRegister( "DBFNTX", 1 )
   dbCloseAll()
   ? Used(), Select(), ADir( "stock.dbf", aNames, aSizes ), aNames[ 1 ]
   USE stock SHARED
   ? Lock(), Len( dbRLockList() )
   dbUnlockAll()
   ?? Len( dbRLockList() )
   USE stock

STATIC PROCEDURE Transfers()
   __dbCopy( "some", { "QTY" }, {|| stock->kind == "b" } )
   __dbSDF( .T., "fixed.txt", {},,, 2 )
   __dbDelim( .T., "commas.txt", , {}, {|| stock->qty < 5 } )
   __dbSort( "sorted", { "KIND", "QTY/D" } )
   __dbCopyStruct( "blank" )
   __dbCopyXStruct( "fields" )
   USE sorted
   Dump( "sorted" )
   __dbTotal( "totals", {|| sorted->kind }, { "QTY" } )
   USE totals NEW
   Dump( "totals" )
   SELECT sorted
   dbGoTop()
   __dbUpdate( "totals", {|| _FIELD->kind }, .F., {|| sorted->qty := totals->qty } )
   __dbList( .F., { {|| sorted->kind }, {|| sorted->qty } }, .T. )
   __dbCreate( "made", "fields" )
   __dbApp( "some" )
   __dbSDF( .F., "fixed.txt" )
   __dbDelim( .F., "commas.txt" )
   Dump( "made" )
   dbCloseAll()
   ? dbDrop( "blank" ), File( "blank.dbf" ), dbDrop( "blank" )

STATIC PROCEDURE Variables()
   __mvPublic( "nPublic" )
   __mvPrivate( "cOne", "cTwo", "cKeep" )
   cOne := "one" ; cTwo := "two" ; cKeep := "kept"
   ? nPublic, __mvExist( "cOne" ), __mvExist( "cNone" )
   __MSave( "saved", "c*", .T. )
   __mvXRelease( "cOne" )
   __mvRelease( "cT*", .T. )
   ? Type( "cOne" ), Type( "cTwo" ), Type( "cKeep" )
   __MRestore( "saved", .T. )
   ? cOne, cTwo
   __mvClear()
   ? Type( "nPublic" ), Type( "cKeep" )

STATIC PROCEDURE Input()
   LOCAL cText := "old", aSizes := { 1, 2 }, oGet
   MEMVAR cWord
   PRIVATE cWord := "abc"

   KEYBOARD "k"
   ? __Wait( "Press" )
   KEYBOARD "typed" + Chr( 13 )
   ? __Accept( "Name: " )
   ? ValType( SetLastKey( 65 ) ), LastKey()
   __SetFunction( 2, "hi" )
   Eval( SetKey( -1 ) )
   ? Inkey(), Inkey()
   oGet := __Get( {| x | iif( x == NIL, cText, cText := x ) }, "cText", "@!" )
   ? oGet:name, oGet:picture, oGet:varGet()
   oGet := __GetA( {|| aSizes }, "aSizes", "9", , , { 2 } )
   ? oGet:name, oGet:subscript[ 1 ], oGet:varGet(), RangeCheck( oGet, , 1, 5 )
   oGet := __Get( , "cWord" )
   ? oGet:varGet()

STATIC PROCEDURE Dump( cTitle )
   ? cTitle + ":"
   dbEval( {|| QQOut( "", FieldGet( 1 ), FieldGet( 2 ) ) } )
