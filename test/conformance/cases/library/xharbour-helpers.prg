// xHarbour's plain names for commands, and its locking helpers.
PROCEDURE Main()
   LOCAL i

   dbCreate( "stock", { { "KIND", "C", 1, 0 }, { "QTY", "N", 4, 0 } } )
   USE stock SHARED
   FOR i := 1 TO 3
      ? NetAppend( 1 ), RecNo(), NetError()
      stock->kind := SubStr( "bab", i, 1 ) ; stock->qty := i
   NEXT
   dbUnlock()
   ? IsLocked(), NetRecLock( 1 ), IsLocked(), IsLocked( 1 )
   ? NetDelete(), Deleted(), NetRecall(), Deleted(), NetFileLock( 1 ), NetError()
   USE stock EXCLUSIVE
   dbCopyStruct( "blank" )
   dbCopyExtStruct( "fields" )
   dbSort( "sorted", { "KIND" } )
   dbDelete()
   GO 1
   dbDelete()
   dbPack()
   ? LastRec()
   dbZap()
   ? LastRec()
   USE sorted
   dbTotal( "totals", {|| FIELD->kind }, { "QTY" } )
   USE totals
   dbEval( {|| QOut( FIELD->kind, FIELD->qty ) } )
   ? File( "blank.dbf" ), File( "fields.dbf" )

   ? SetMouse( .T. ), SetMouse(), os_IsWinNT(), os_IsWin9x()
   AEval( FParseLine( 'a,"b,c",,d' ), {| c | QOut( c ) } )
   ? Len( FParseLine( "a;b", ";" ) ), hb_Decrypt( hb_Crypt( "secret", "key" ), "key" ), i18n( "text" )
   ErrorBlock( {|| "mine" } )
   ErrorSys()
   ? 1 / 0
