// What a program asks about its machine, in terms that hold on any.
#include "fileio.ch"
#include "hbgtinfo.ch"
#include "inkey.ch"

PROCEDURE Main()
   LOCAL cName, nFile, dDay, cTime, tStamp, xValue, bCondition

   ? Len( Time() ), Abs( Secs( Time() ) - Seconds() ) < 5, hb_MilliSeconds() > 2 * 10 ^ 14
   ? Memory( 0 ) > 0, DiskSpace() > 0, ValType( OS() ), ValType( NetName() ), "Harbour" $ Version()
   ? hb_Version( 2 ), hb_Version( 3 ), ValType( hb_Compiler() ), ValType( hb_gtVersion() ), Right( ProcFile(), 4 )
   ? hb_ps(), hb_CurDrive(), Right( hb_DirBase(), 1 ), ValType( hb_ProgName() ), ValType( ExeName() )
   ? hb_argv( 9 ), ValType( hb_argc() ), ValType( hb_CmdLine() ), "/" + CurDir() == DirName()
   ? hb_RandomInt( 4, 4 ), hb_Random() < 1, hb_Random( 5, 6 ) >= 5, Random() <= 65535, MilliSec( 1 )
   ? hb_IsHash( { => } ), hb_IsHash( {} ), NationMsg( 1 ), NationMsg( 7 ), NationMsg( 99 )
   __defaultNIL( @xValue, 5 )
   __defaultNIL( @xValue, "other" )
   ? xValue, hb_cdpOS(), hb_cdpTerm(), Eval( hb_macroBlock( "1 + 2" ) ), ValType( SetLastKey( 1 ) ), hb_keySetLast( 2 )

   ? DirMake( "sub" ), DirMake( "sub" ) != 0, hb_DirExists( "sub" )
   hb_MemoWrit( "sub/note.txt", "12345" )
   ? hb_vfTimeSet( "sub/note.txt", hb_SToT( "19980102030405" ) ), hb_vfTimeGet( "sub/note.txt", @tStamp ), hb_TToS( tStamp )
   ? hb_FGetDateTime( "sub/note.txt", @dDay, @cTime ), DToS( dDay ), cTime
   ? hb_ValToExp( hb_vfDirectory( "sub/*.txt" ) ), hb_ValToExp( hb_Directory( "sub/*.txt" ) )
   ? FileSeek( "sub/*.txt" ), FileSize(), FileSeek()
   nFile := hb_FTempCreate( "sub", "tmp", , @cName )
   ? FWrite( nFile, "abc" ), FClose( nFile ), hb_FSize( cName ), Left( hb_FNameName( cName ), 3 )
   ? File( TempFile( "sub", "$$$" ) )
   ? hb_iniWrite( "sub/app.ini", { "MAIN" => { "a" => 1 }, "Other" => { "b" => "two" } } ), MemoRead( "sub/app.ini" )
   __Run( "echo ran > sub/ran.txt" )
   ? MemoRead( "sub/ran.txt" )

   dbCreate( "gone", { { "A", "C", 1, 0 } }, "DBFCDX", .T. )
   INDEX ON FIELD->a TAG first
   INDEX ON FIELD->a TAG second
   ? ordDestroy( "first" ), ordCount(), ordName( 1 )
   USE
   ? hb_dbDrop( "gone", , "DBFCDX" ), File( "gone.dbf" ), File( "gone.cdx" )

   ? hb_keyStd( K_F2 ), hb_keyChar( 65 ), hb_keyChar( K_F2 ), hb_keyCode( "a" )
   hb_SetKey( K_F2, {|| "action" }, {|| "condition" } )
   ? Eval( hb_SetKeyGet( K_F2, @bCondition ) ), Eval( bCondition )
   ? MRow(), MCol(), MLeftDown(), MSetCursor( .T. ), hb_gtInfo( HB_GTI_ISGRAPHIC ), VGAPalette()
   ? hb_inetInit(), hb_inetErrorCode( xValue := hb_inetCreate() ), hb_inetTimeout( xValue, 50 ), hb_inetTimeout( xValue )
   hb_inetCleanup()
   hb_idleState()
   hb_SetTermCP( "EN" )
   Tone( 100, 0 )

REQUEST DBFCDX
