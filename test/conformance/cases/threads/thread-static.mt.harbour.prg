// Each thread has its own THREAD STATIC, which starts from the declared value.
THREAD STATIC t_nCalls := 100
THREAD STATIC t_aSeen := {}
STATIC s_nAll := 0

PROCEDURE Main()
   LOCAL n, xResult
   Count( 1 )
   FOR n := 2 TO 3
      hb_threadJoin( hb_threadStart( @Count(), n ), @xResult )
      ? xResult
   NEXT
   ? Count( 1 ), s_nAll
   RETURN

STATIC FUNCTION Count( nTimes )
   THREAD STATIC t_cTrail
   LOCAL n
   FOR n := 1 TO nTimes
      t_nCalls++
      s_nAll++
      AAdd( t_aSeen, n )
      t_cTrail := iif( t_cTrail == NIL, "", t_cTrail ) + "*"
   NEXT
   RETURN Str( t_nCalls, 4 ) + Str( Len( t_aSeen ), 2 ) + t_cTrail
