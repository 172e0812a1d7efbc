; The keys' formulas for complex operands, as steps on real numbers, so that each part gets its bound.
;
; A function's operand is z = x + iy, and an operator's right side w = u + iv. A key inside a formula
; takes a complex operand too, and may give a complex result. Nothing is held to the range until the
; end, so squares cannot overflow.
;
; The forms keep their digits near the axes and the branch points: where terms could cancel, they are
; factored first. Those of the inverse sine and cosine are from Kahan's "Branch Cuts for Complex
; Elementary Functions". A part of 0 counts as +0.

; Macros: words that expand to several.
PHRASES := {"z": "x y pair", "w": "u v pair", "halve": "2 /", "to_radians": "1 from_radians /"}
PHRASES ..= {"signed": "y 0 < if neg then"}
PHRASES ..= {"roots": "1 x - y abs pair sqrt ->p  1 x + y abs pair sqrt ->q"}

spelt_out .function text
found   := []
        .for term in words_in(text)
found   ..= words_in((PHRASES .. {:term})[term])
        .next
        .endf found

of      .macro text
        .byte steps_of(spelt_out(\text), ["y", "x", "v", "u"], *)
        .endm

unit            #of "0 1 pair"
from_polar      #of "z w cos *  z w sin *  pair"
real_part       #of "x"
imaginary_part  #of "y"
conjugate       #of "x  y neg  pair"
argument        #of "y x atan2("
absolute        #of "x y hypot("

negate          #of "x neg  y neg  pair"
percent         #of "x %  y %  pair"
add             #of "x u +  y v +  pair"
subtract        #of "x u -  y v -  pair"
multiply        #of "x u * y v * -  x v * y u * +  pair"
divide          #of "u sq v sq + ->d  x u * y v * + d /  y u * x v * - d /  pair"
reciprocal      #of "1 z /"
square          #of "z z *"
cube            #of "z z sq *"

; t is the larger part, and a sum of positive terms.
square_root     #of "x abs z abs + halve sqrt ->t  y t / halve ->s  x abs x - if  s abs t signed  else  t s  then pair"
cube_root       #of "z ln 3 / exp"
root            #of "z w inv ^"

; A small whole power is worked out by squaring, so that it stays exact. 0 has a power only if u > 0.
IF_SMALL_WHOLE  = "u abs v abs + if_exact  v abs u frac abs + u abs 64 > + 0 == if "
BY_SQUARING     = "u 0 < if z u neg ^ inv exit then  u if z u 2 div ^ sq  u 2 mod if z * then exit then  1 exit"
power           #of IF_SMALL_WHOLE .. BY_SQUARING .. " then then  x abs y abs + ->r  r if z ln w * exp exit then  r u ^ u * u /"

exponential     #of "x exp ->m  y from_radians ->t  m t cos *  m t sin *  pair"
power_of_ten    #of "z 10 ln * exp"

; sinh(ln r) is (r^2 - 1) / 2r. With a the larger part, a^2 - 1 is factored.
LARGER_PART     = "x abs y abs max( ->a  x abs y abs min( ->b  "
natural_log     #of LARGER_PART .. "a 1 - a 1 + * b sq + z abs / halve asinh  z arg to_radians  pair"
common_log      #of "z 10 log("
binary_log      #of "z 2 log("
log_to_base     #of "z ln w ln /"

; Both parts of an angle are in the unit in use.
sine            #of "y to_radians ->t  x sin t cosh *  x cos t sinh *  pair"
cosine          #of "y to_radians ->t  x cos t cosh *  x sin t sinh * neg  pair"
tangent         #of "y x pair to_radians tanh ->r  r im r re pair"
hyperbolic_sine #of "y from_radians ->t  x sinh t cos *  x cosh t sin *  pair"
hyperbolic_cosine #of "y from_radians ->t  x cosh t cos *  x sinh t sin *  pair"

; With s = 1 / cosh x, which cannot overflow, and c = s cos y: (tanh x + i c s sin y) / (tanh^2 x + c^2).
SECANT          = "x abs neg exp ->e  e e + e sq 1 + / ->s  "
hyperbolic_tangent #of SECANT .. "y from_radians ->a  a cos s * ->c  x tanh ->t  t c s * a sin * pair  t sq c sq + /"

; The roots of 1 - z and 1 + z have no negative part, so their products do not cancel.
arc_sine        #of "roots  x p conj q * re atan2(  p q * im asinh from_radians signed  pair"
arc_cosine      #of "roots  p re q re atan2( 2 *  p q * im asinh from_radians neg signed  pair"
area_cosine     #of "z acos ->r  r im abs  r re signed  pair to_radians"
area_sine       #of "y x pair asin ->r  r im r re pair to_radians"

; sinh(ln(|1 + z| / |1 - z|)) is 2x / (|1 + z| |1 - z|).
REAL_AREA       = "x x + 1 z + abs / 1 z - abs / asinh  "
area_tangent    #of REAL_AREA .. "y y +  1 x - 1 x + * y sq -  atan2( to_radians  pair halve"
arc_tangent     #of "y x pair atanh ->r  r im from_radians r re from_radians pair"
