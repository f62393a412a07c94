//go:build go1.27

#include "textflag.h"
#include "macros_wasm.h"

#define ABOVE  R3
#define MIDDLE R4
#define BELOW  R5

// Pushes the magnitude on one side: the straight neighbour, which is vertical or
// horizontal, moved by the weight V6 towards the diagonal one.
#define SIDE(vertical, horizontal, corner, otherCorner, otherCornerAcross) \
	horizontal; vertical; Get V4; V128Bitselect; Tee V7; \
	otherCornerAcross; otherCorner; Get V4; V128Bitselect; corner; Get V5; V128Bitselect; \
	Get V7; F32x4Sub; Get V6; F32x4Mul; F32x4Add

// func ridgeSIMD(dst []float32, s *Slope, snap, tie float32)
TEXT ·ridgeSIMD(SB), NOSPLIT, $0-40
	MOVD dst_base+0(FP), R0
	END_OF(R6, R0, dst_len+8(FP), 4)
	MOVD s+24(FP), R7
	MOVD 0(R7), R1
	MOVD 24(R7), R2
	MOVD 48(R7), ABOVE
	MOVD 72(R7), MIDDLE
	MOVD 96(R7), BELOW
	ZEROS; Set V11
	FLOATS(1.0); Set V12
	F32Load snap+32(FP); F32x4Splat; Tee V13; Get V11; F32x4Gt; Set V14
	F32Load tie+36(FP); F32x4Splat; Set V15
	WHILE_BELOW(R0, R6)
		LOAD(R1, 0); Tee V0; F32x4Abs; Set V2
		LOAD(R2, 0); Tee V1; F32x4Abs; Set V3
		Get V3; Get V2; F32x4Gt; Set V4                                      // nearer to across than to down
		Get V0; Get V11; F32x4Lt; Get V1; Get V11; F32x4Lt; V128Xor; Set V5 // the signs differ
		Get V2; Get V3; F32x4Pmin; Get V2; Get V3; F32x4Pmax; F32x4Div; Tee V6
		Get V13; F32x4Gt; Get V12; V128And; Get V6; Get V14; V128Bitselect; Set V6
		LOAD(ABOVE, 8); Set V8
		LOAD(BELOW, 0); Set V9
		AT(R0)
		LOAD(MIDDLE, 4); Tee V10
		Get V10; SIDE(LOAD(ABOVE, 4), LOAD(MIDDLE, 0), LOAD(ABOVE, 0), Get V8, Get V9)
		Get V15; F32x4Add; F32x4Gt; V128And
		Get V10; SIDE(LOAD(BELOW, 4), LOAD(MIDDLE, 8), LOAD(BELOW, 8), Get V9, Get V8)
		Get V15; F32x4Sub; F32x4Ge; V128And
		STORE(0)
		ADVANCE(R0, 16); ADVANCE(R1, 16); ADVANCE(R2, 16)
		ADVANCE(ABOVE, 16); ADVANCE(MIDDLE, 16); ADVANCE(BELOW, 16)
	END_WHILE
	RET
