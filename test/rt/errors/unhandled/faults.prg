// The .out files hold what each compiler's build printed for: open, argument, operator, message, own.
PROCEDURE Main( cFault )
   LOCAL oError, n := 1
   ? cFault
   DO CASE
   CASE cFault == "open"
      USE nowhere
   CASE cFault == "argument"
      AEval( { n }, {| x | Len( x ) } )
   CASE cFault == "operator"
      Total( { n, n }, NIL )
   CASE cFault == "message"
      n:Grow( SToD( "20010203" ), .T., { => } )
   OTHERWISE
      oError := ErrorNew()
      oError:subSystem := "APP"
      oError:description := "Out of paper;Load more"
      oError:severity := 1
      oError:canRetry := .T.
      Eval( ErrorBlock(), oError )
   ENDCASE
   RETURN

STATIC FUNCTION Total( a, b )
   RETURN a + b

EXIT PROCEDURE Leave()
   ? "leaving"
   RETURN
