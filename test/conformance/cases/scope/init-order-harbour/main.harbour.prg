// The order of INIT and EXIT procedures, within a file and between files.
PROCEDURE Main()
   ? "main"
   RETURN

INIT PROCEDURE OpenLog()
   ? "open log"
   RETURN

EXIT PROCEDURE CloseLog()
   ? "close log"
   RETURN

INIT PROCEDURE Greet()
   ? "greet"
   RETURN

EXIT PROCEDURE Bye()
   ? "bye"
   RETURN
