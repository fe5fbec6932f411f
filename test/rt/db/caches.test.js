import test from "ava";
import { runPrg } from "../../support/prg.js";

test("scattered changes survive the growth of the caches of a large table and its index", async (t) => {
  const { stdout, stderr } = await runPrg(`
    #define RECORDS 120000
    PROCEDURE Main
       LOCAL i, nSum := 0, nMissed := 0
       dbCreate( "wide", { { "KEY", "C", 250, 0 }, { "NOTE", "C", 250, 0 }, { "HITS", "N", 3, 0 } } )
       USE wide EXCLUSIVE
       FOR i := 1 TO RECORDS
          APPEND BLANK
          wide->key := Str( i, 6 )
       NEXT
       INDEX ON wide->key TO wide
       FOR i := 1 TO RECORDS * 2
          IF dbSeek( Str( i * 7919 % RECORDS + 1, 6 ) ) .AND. RecNo() == i * 7919 % RECORDS + 1
             wide->hits += 1
          ELSE
             nMissed++
          ENDIF
       NEXT
       USE wide EXCLUSIVE
       COUNT FOR wide->hits == 2 TO nSum
       ?? Str( nMissed, 6 ), Str( nSum, 6 )
    RETURN`);
  t.deepEqual([stdout, stderr], ["     0 120000", ""]);
});
