; The floats that programs load from the images.

        #constant FLOAT_PI, pi
        #constant FLOAT_MINUS_32768, -32768
        #constant FLOAT_ONE, 1
        #constant FLOAT_SQRT_HALF, sqrt(0.5)
        #constant FLOAT_SQRT_TWO, sqrt(2)
        #constant FLOAT_MINUS_HALF, -0.5
        #constant FLOAT_LN_TWO, log(2)
        #constant FLOAT_TEN, 10
        #constant FLOAT_BELOW_1E8, 99999999.90625
        #constant FLOAT_BELOW_1E9, 999999999.25
        #constant FLOAT_1E9, 1e9
        #constant FLOAT_HALF, 0.5
        #constant FLOAT_LOG2_E, 1 / log(2)
        #constant FLOAT_HALF_PI, pi / 2
        #constant FLOAT_TWO_PI, 2 * pi
        #constant FLOAT_QUARTER, 0.25
        #constant FLOAT_TWO_PI_ALT, 2 * pi
        #constant FLOAT_ZERO, 0
