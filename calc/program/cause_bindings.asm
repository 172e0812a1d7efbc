; The part of program.h that gives the words of errors and warnings.

        #define "SHOWN_CAUSE", utility.notice.cause
        #define "WARNING", errors.warning
        #define "OUTSIDE_DOMAIN", causes.OUTSIDE_DOMAIN
        #define "INFINITE", causes.INFINITE
        #define "ROUGHLY", ROUGHLY

        .text "#define PROGRAM_CAUSES NULL"
        .for _words in causes.CAUSES[:, 1]
        .text ", ", quoted(_words)
        .next
        .text 10
