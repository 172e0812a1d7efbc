; The control codes. Many have their opposite $80 further on.

LINE_FEED       = $0a
RETURN          = $0d
LOWER_CASE      = $0e
CURSOR_DOWN     = $11
REVERSE_ON      = $12
HOME            = $13
DELETE          = $14
CURSOR_RIGHT    = $1d
SHIFTED_RETURN  = $8d
UPPER_CASE      = $8e
CURSOR_UP       = $91
REVERSE_OFF     = $92
CLEAR           = $93
CURSOR_LEFT     = $9d

; In the order of the colours' numbers
COLOUR_CODES    = ($90, $05, $1c, $9f, $9c, $1e, $1f, $9e, $81, $95, $96, $97, $98, $99, $9a, $9b)

QUOTE           = $22
PI_CODE         = $ff
PI_SCREEN_CODE  = $5e
