// A search in UTF-8 text takes all bytes that are no character for the same one.
PROCEDURE Main()
   LOCAL cText := "a" + Chr( 234 ) + "b" + Chr( 233 ) + "c" + Chr( 252 ) + "d"
   ? hb_utf8At( Chr( 233 ), cText ), hb_utf8RAt( Chr( 233 ), cText ), hb_utf8At( Chr( 233 ), cText, 3 ), hb_utf8At( Chr( 233 ), "abc" )
   RETURN
