//go:build go1.27

#include "textflag.h"
#include "macros_wasm.h"

// One round of the hash, on the vector on the stack.
#define MIX Tee V1; Get V1; I32Const $16; I32x4ShrU; V128Xor; Get V3; I32x4Mul; Get V2; I32x4Add

// func drawsSIMD(dst []float32, seed, first uint32)
TEXT ·drawsSIMD(SB), NOSPLIT, $0-32
	MOVD dst_base+0(FP), R0
	END_OF(R1, R0, dst_len+8(FP), 4)
	I32Load seed+24(FP); I32x4Splat; Set V2
	INTS(1664525); Set V3
	I32Load first+28(FP); I32x4Splat; V128Const $0x100000000, $0x300000002; I32x4Add; Set V0
	WHILE_BELOW(R0, R1)
		AT(R0); Get V0; MIX; MIX; MIX; MIX
		I32Const $16; I32x4ShrU; F32x4ConvertI32x4S; STORE(0)
		Get V0; INTS(4); I32x4Add; Set V0
		ADVANCE(R0, 16)
	END_WHILE
	RET
