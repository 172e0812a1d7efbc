/* libc64calc: a scientific calculator that is a Commodore 64 program, on an emulated C64.
 *
 * Calculators share nothing, so each may belong to a thread of its own. Text is UTF-8. A string
 * that a function returns stays valid until the calculator is next changed or destroyed.
 */
#ifndef C64CALC_H
#define C64CALC_H

#ifdef __cplusplus
extern "C" {
#endif

typedef struct C64calc C64calc;

typedef enum {
    C64CALC_OK = 0,
    C64CALC_ERROR = 1,        /* the display shows an error, such as ?OVERFLOW */
    C64CALC_CHECK_FAILED = 2, /* the display did not read as a [check] in the line said */
    C64CALC_REFUSED = 3       /* a key that makes no sense here, or a mistake in the line */
} C64calcStatus;

/* A calculator just switched on, or NULL for lack of memory. */
C64calc *c64calc_create(void);

/* NULL is allowed. */
void c64calc_destroy(C64calc *calculator);

/* Presses one key, by the name that `c64calc keys` lists: "7", "+", "sin", "sto". A refused key
 * changes nothing. */
C64calcStatus c64calc_press(C64calc *calculator, const char *key);

/* Runs a line of the script language as a new calculation, such as "sqrt(2)*sin(30)". A refused
 * line changes nothing. */
C64calcStatus c64calc_run(C64calc *calculator, const char *line);

/* Why the last key or line was not C64CALC_OK; otherwise empty. */
const char *c64calc_message(const C64calc *calculator);

/* Such as "0.707106781". */
const char *c64calc_display(const C64calc *calculator);

/* 24 rows of 40 characters, each ended by a newline. */
const char *c64calc_screen(C64calc *calculator);

#ifdef __cplusplus
}
#endif

#endif
