; The OS's services. They live under BASIC, and are called in the resting map.

        .include "events.asm"
        .include "video.asm"
        .include "integers.asm"
