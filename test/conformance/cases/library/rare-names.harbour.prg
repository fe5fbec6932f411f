// Functions that few applications call.
REQUEST SIXCDX

PROCEDURE Main()
   LOCAL i

   ? hb_i18n_gettext( "text" ), hb_i18n_ngettext( 1, "file" ), hb_i18n_ngettext( 2, { "file", "files" } )
   ? hb_osIsWinNT(), hb_osIsWin9x(), hb_ReleaseCPU(), hb_MD5Decrypt( hb_MD5Encrypt( "secret", "key" ), "key" )
   ? hb_dbCreateTemp( "scratch", { { "A", "C", 3, 0 } } ), Alias(), Select(), Len( Directory( "*.dbf" ) )
   APPEND BLANK
   ? LastRec()
   dbCreate( "other", { { "A", "N", 3, 0 } }, "SIXCDX", .T., "other" )
   ? hb_WAEval( {|| QQOut( "", Alias() ) } ), Alias(), hb_WAEval( {|| QQOut( "", Alias() ), .F. } )
   FOR i := 1 TO 5
      dbAppend()
      other->a := 10 - i
   NEXT
   INDEX ON FIELD->a TAG first
   ? sx_KeyCount(), sx_KeyData() == 5, sx_KeyNo()
