// LianjaScript's windows, menus and BROWSE, which are drawn on the text screen.

#command DEFINE WINDOW <(name)> FROM <top>, <left> TO <bottom>, <right> [TITLE <title>] [COLOR <color>] ;
      [<double:DOUBLE>] [<bare:NONE>] [<shadow:SHADOW>] => ;
   @@defineWindow( <(name)>, <top>, <left>, <bottom>, <right>, title => <title>, color => <color>, ;
      double => <.double.>, bare => <.bare.>, shadow => <.shadow.> )
#command ACTIVATE WINDOW <(name)>   => @@activateWindow( <(name)> )
#command ACTIVATE SCREEN            => @@activateWindow()
#command SHOW WINDOW <(name)>       => @@showWindow( <(name)> )
#command HIDE WINDOW <(name)>       => @@hideWindow( <(name)> )
#command DEACTIVATE WINDOW <(name)> => @@deactivateWindow( <(name)> )
#command RELEASE WINDOWS <(name)>   => @@releaseWindow( <(name)> )
#command CLEAR WINDOWS              => @@releaseWindow( "all" )

#command @ <top>, <left> FILL TO <bottom>, <right> [COLOR <color>] => ;
   hb_ClrArea( <top>, <left>, <bottom>, <right> [, <color>] )

#command DEFINE MENU <(name)> [BAR] [AT LINE <row>] => @@defineMenu( <(name)>, row => <row> )
#command DEFINE POPUP <(name)> [FROM <row>, <col>]  => @@definePopup( <(name)>, row => <row>, col => <col> )
#command DEFINE PAD <(pad)> OF <(menu)> PROMPT <text> [MESSAGE <message>] [SKIP FOR <skip>] => ;
   @@definePad( <(pad)>, <(menu)>, <text>, message => <message>, skip => <{skip}> )
#command DEFINE BAR <bar> OF <(popup)> PROMPT <text> [MESSAGE <message>] [SKIP FOR <skip>] => ;
   @@defineBar( <bar>, <(popup)>, <text>, message => <message>, skip => <{skip}> )

#command ON PAD <(pad)> OF <(menu)> [ACTIVATE POPUP <(popup)>] => @@onPad( <(pad)>, <(menu)>, <(popup)> )
#command ON BAR <bar> OF <(owner)> [ACTIVATE POPUP <(popup)>]  => @@onBar( <bar>, <(owner)>, <(popup)> )

// A command is only read at the start of a statement, so each of these makes a block of several lines.
#command ON SELECTION PAD <(pad)> OF <(menu)> [<*command*>] => @@onPad( <(pad)>, <(menu)> [, {|| ; <command> ; }] )
#command ON SELECTION BAR <bar> OF <(popup)> [<*command*>]  => @@onBar( <bar>, <(popup)> [, {|| ; <command> ; }] )
#command ON SELECTION MENU <(menu)> [<*command*>]           => @@onMenu( <(menu)> [, {|| ; <command> ; }] )
#command ON SELECTION POPUP <(popup)> [<*command*>]         => @@onPopup( <(popup)> [, {|| ; <command> ; }] )
#command ON KEY LABEL <(label)> [<*command*>]               => @@onKeyLabel( <(label)> [, {|| ; <command> ; }] )

#command ACTIVATE MENU <(name)> [<noWait:NOWAIT>] => @@activateMenu( <(name)>, noWait => <.noWait.> )
#command ACTIVATE POPUP <(name)>                  => @@activatePopup( <(name)> )
#command DEACTIVATE MENU [<(name)>]               => @@deactivateMenu( <(name)> )
#command DEACTIVATE POPUP [<(name)>]              => @@deactivatePopup( <(name)> )
#command RELEASE MENUS <(name)>                   => @@deactivateMenu( <(name)>, release => .T. )
#command RELEASE POPUPS <(name)>                  => @@deactivatePopup( <(name)>, release => .T. )
#command READ EVENTS                              => @@readEvents()
#command CLEAR EVENTS                             => @@clearEvents()

#command BROWSE [FIELDS <fields,...>] [FOR <for>] [TITLE <title>] [CAPTION <caption>] [SIZE <width>, <height>] ;
      [<noEdit:NOEDIT,NOMODIFY>] [<noAppend:NOAPPEND>] [<noDelete:NODELETE>] => ;
   @@browseTable( fields => { <"fields"> }, for => <{for}>, title => <title>, caption => <caption>, ;
      width => <width>, height => <height>, noEdit => <.noEdit.>, noAppend => <.noAppend.>, noDelete => <.noDelete.> )
