package ops

var _, _, table = tables()
