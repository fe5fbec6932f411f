// xHarbour lets a number end in its point.
PROCEDURE Main()
   ? 5., 5. + .5, 10. / 4
