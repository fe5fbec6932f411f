// A lone LF is data, unless the caller names it as a line end.
PROCEDURE Main
   LOCAL nFile := FCreate( "notes.txt" ), cLine, nStatus := 0
   FWrite( nFile, "one" + Chr( 10 ) + "two" + Chr( 13 ) + Chr( 10 ) + "three" + Chr( 10 ) + "four" )
   FSeek( nFile, 0 )
   DO WHILE nStatus == 0
      nStatus := hb_FReadLine( nFile, @cLine )
      ? nStatus, StrTran( cLine, Chr( 10 ), "<LF>" )
   ENDDO
   FSeek( nFile, 0 )
   ? hb_FReadLine( nFile, @cLine, { Chr( 13 ) + Chr( 10 ), Chr( 10 ) } ), cLine
   FClose( nFile )
RETURN
