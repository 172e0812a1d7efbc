; The statistics that come from the totals. One that needs more data than there are raises
; ILLEGAL_QUANTITY.

        .section measure_variables
kept    .dstruct Number
        .send

data_count .proc
        #load totals.across.count
        rts
        .pend

data_sum .proc
        jsr choose_across
        #fall_into column_sum
        .pend

column_sum .proc
        #load column.origin
        #times column.count
        #plus column.sum
        rts
        .pend

data_mean .proc
        jsr choose_across
        #fall_into column_mean
        .pend

column_mean .proc
        jsr column_sum
        #take column.count
        #fall_into divide_by_count
        .pend

divide_by_count .proc
        lda other.high
        beq +
        bit other.high + 1
        bmi +
        jmp divide_by_other
+       jmp too_few_data
        .pend

; Of a sample: sqrt(spread / n / (n - 1)).
data_deviation .proc
        jsr choose_across
        #fall_into column_deviation
        .pend

column_deviation .proc
        #load column.count
        #minus one
        jmp deviation_over
        .pend

; Of a population: sqrt(spread / n / n).
data_population_deviation .proc
        jsr choose_across
        #fall_into column_population_deviation
        .pend

column_population_deviation .proc
        #load column.count
        #fall_into deviation_over
        .pend

deviation_over .proc
        #times column.count
        #store left
        jsr spread
        #take left
        jsr divide_by_count
        jmp root_of
        .pend

spread  .proc
        jsr try_spread
        bcc +
        #raise causes.NO_SUCH_DATUM
+       rts
        .pend

; acc = n times the sum of the squared distances from the mean. Sets the carry if that is negative,
; which takes the removal of a value that was never there.
try_spread .proc
        #load column.sum
        jsr times_itself
        #store kept
        #load column.squares
        #times column.count
        #compare kept
        asl a
        rts
        .pend

; left = the same for the products of x's and y's distances. `column` is then x's.
joint_spread .proc
        #load totals.across.count
        #compare totals.up.count
        beq +
        #raise causes.NOT_PAIRS
+       #load totals.across.count
        #compare two
        bpl +
        jmp too_few_data
+       #load totals.across.sum
        #times totals.up.sum
        #store left
        #load totals.products
        #times totals.across.count
        #compare left
        #store left
        jmp choose_across
        .pend

; Of the line of least squares. Raises DIVISION_BY_ZERO if every x is the same.
slope   .proc
        jsr joint_spread
        jsr spread
        #divide_into left
        rts
        .pend

intercept .proc
        jsr slope
        #store left
        jsr column_sum
        #times left
        #store left
        jsr choose_up
        jsr column_sum
        #compare left
        #divide_by column.count
        rts
        .pend

correlation .proc
        jsr joint_spread
        jsr spread
        #store right
        jsr choose_up
        jsr spread
        #times right
        jsr root_of
        #divide_into left
        rts
        .pend

; These three are for the screen, and raise no error. Each leaves its measure in `right`, or sets the
; carry.
show_count
        jsr data_count
shown   #store right
        clc
        rts

show_mean
        lda totals.across.count
        beq lacking
        jsr data_mean
        jmp shown

show_deviation
        lda totals.across.count
        cmp #BIAS + 2
        bcc lacking
        jsr choose_across
        jsr try_spread
        bcs lacking
        jsr column_deviation
        jmp shown

lacking sec
        rts
