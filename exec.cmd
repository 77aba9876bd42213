@rem "npm start" uses the shell's exec, so that signals sent to npm reach the server. Windows finds this file instead.
@%*
