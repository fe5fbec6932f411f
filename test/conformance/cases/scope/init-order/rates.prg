INIT PROCEDURE LoadRates()
   ? "load rates"
   RETURN

INIT PROCEDURE CheckRates()
   ? "check rates"
   RETURN

EXIT PROCEDURE SaveRates()
   ? "save rates"
   RETURN
