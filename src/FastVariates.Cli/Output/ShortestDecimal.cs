using System.Globalization;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace FastVariates.Cli.Output;

/// <summary>
/// Writes a real with the fewest digits that read back as the same value, by Raffaello Giulietti's Schubfach method.
/// The digits are those of .NET's own formatting, which takes over twice as long and would dominate text output.
/// </summary>
internal static class ShortestDecimal
{
    /// <summary>The bytes that writing one value may touch. Its text takes at most <see cref="MaxLength"/> of them.</summary>
    public const int Room = 48;

    public const int MaxLength = 24;

    private const int LeastPower = -292;
    private const int GreatestPower = 324;

    private static readonly (ulong High, ulong Low)[] PowersOfTen = TabulatePowers();

    public static int Write(double value, Span<byte> text) =>
        Write(BitConverter.DoubleToUInt64Bits(value), fractionBits: 52, exponentBits: 11, plainDigits: 15, text);

    public static int Write(float value, Span<byte> text) =>
        Write(BitConverter.SingleToUInt32Bits(value), fractionBits: 23, exponentBits: 8, plainDigits: 7, text);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Write(ulong bits, int fractionBits, int exponentBits, int plainDigits, Span<byte> text)
    {
        int allOnes = (1 << exponentBits) - 1;
        int biased = (int)(bits >> fractionBits) & allOnes;
        ulong fraction = bits & ((1UL << fractionBits) - 1);
        int sign = (int)(bits >> (fractionBits + exponentBits));
        text[0] = (byte)'-';
        if (biased == allOnes || (biased == 0 && fraction == 0))
        {
            ReadOnlySpan<byte> word = biased == 0 ? "0"u8 : fraction == 0 ? "inf"u8 : "nan"u8;
            word.CopyTo(text[sign..]);
            return sign + word.Length;
        }

        (ulong digits, int power) = Shorten(
            significand: biased == 0 ? fraction : fraction | (1UL << fractionBits),
            exponent: Math.Max(biased, 1) - allOnes / 2 - fractionBits,
            startsBinade: fraction == 0 && biased > 1);
        return sign + LayOut(digits, power, plainDigits, text[sign..]);
    }

    // Scales the interval of reals that round to the value by a power of ten, so that it holds at least one integer
    // and at most one multiple of ten. All quantities are in quarters.
    private static (ulong Digits, int Power) Shorten(ulong significand, int exponent, bool startsBinade)
    {
        // Fixed-point log10(2), log10(4/3) and log2(10), exact after flooring over the range of doubles.
        int power = (exponent * 1_262_611 - (startsBinade ? 524_031 : 0)) >> 22;
        int shift = exponent + ((-power * 1_741_647) >> 19) + 1;
        (ulong High, ulong Low) scale = PowersOfTen[-power - LeastPower];
        ulong open = significand & 1;
        ulong lower = ScaleToOdd(scale, (4 * significand - (startsBinade ? 1UL : 2UL)) << shift) + open;
        ulong value = ScaleToOdd(scale, (4 * significand) << shift);
        ulong upper = ScaleToOdd(scale, (4 * significand + 2) << shift) - open;

        // A multiple of ten has fewer digits, so it is taken if one fits, and otherwise the nearest integer that fits. The
        // choice is random from value to value, so it is made without a branch.
        ulong units = value / 4;
        ulong tens = units / 10 * 10;
        bool nextTenFits = 4 * tens + 40 <= upper;
        bool shorter = (tens > 0) & ((lower <= 4 * tens) != nextTenFits);
        bool nextFits = 4 * units + 4 <= upper;
        bool nextIsNearer = value + (units & 1) > 4 * units + 2;
        ulong nearest = units + Bit(nextFits & (nextIsNearer | (lower > 4 * units)));
        return (nearest + Bit(shorter) * (tens + 10 * Bit(nextTenFits) - nearest), power);
    }

    private static ulong Bit(bool condition) => condition ? 1UL : 0UL;

    // The top 64 bits of the product, made odd if anything was cut off, so that comparisons with it are exact.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong ScaleToOdd((ulong High, ulong Low) scale, ulong factor)
    {
        ulong carried = Math.BigMul(scale.Low, factor, out _);
        ulong top = Math.BigMul(scale.High, factor, out ulong middle);
        middle += carried;
        return (top + Bit(middle < carried)) | Bit(middle > 1);
    }

    // Every copy has a fixed length and runs past what it needs, because a branch on the number of digits would often be
    // mispredicted.
    private static int LayOut(ulong number, int power, int plainDigits, Span<byte> text)
    {
        Span<byte> padded = stackalloc byte[64];
        (ulong upper, ulong low) = Math.DivRem(number, 100_000_000);
        (ulong top, ulong middle) = Math.DivRem(upper, 100_000_000);
        var rest = Vector128.Create(EightDigits(middle), EightDigits(low)).AsByte();
        uint nonzero = (~Vector128.Equals(rest, Vector128<byte>.Zero).ExtractMostSignificantBits() & 0xFFFF) << 1;
        nonzero |= top == 0 ? 0u : 1u;

        // The buffer gets seven zeros, the seventeen digits, and then zeros again.
        var zeros = Vector128.Create((byte)'0');
        zeros.CopyTo(padded);
        padded[7] = (byte)('0' + top);
        (rest + zeros).CopyTo(padded[8..]);
        zeros.CopyTo(padded[24..]);
        int leading = BitOperations.TrailingZeroCount(nonzero);
        int count = BitOperations.Log2(nonzero) + 1 - leading;
        int whole = 17 - leading + power;
        bool scientific = whole < -3 || whole > Math.Max(count, plainDigits);

        // A value below 1 is written from the zeros before its digits.
        int zerosBefore = scientific ? 0 : (1 - whole) & ((whole - 1) >> 31);
        int point = scientific ? 1 : whole + zerosBefore;
        ReadOnlySpan<byte> digits = padded[(7 + leading - zerosBefore)..];
        digits[..24].CopyTo(text);
        digits.Slice(point, 24).CopyTo(text[(point + 1)..]);
        text[point] = (byte)'.';
        int end = count + zerosBefore > point ? count + zerosBefore + 1 : point;
        if (!scientific)
        {
            return end;
        }

        text[end] = (byte)'e';
        (whole - 1).TryFormat(text[(end + 1)..], out int length, default, CultureInfo.InvariantCulture);
        return end + 1 + length;
    }

    // Puts each digit in a byte, with the first in the lowest. Each step halves all the groups of digits at once: 8 digits
    // become two groups of 4, then four of 2, then eight of 1.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EightDigits(ulong number)
    {
        ulong fours = (number / 10_000) | ((number % 10_000) << 32);
        ulong hundreds = ((fours * 10_486) >> 20) & 0x7F_0000_007F;
        ulong twos = hundreds | ((fours - 100 * hundreds) << 16);
        ulong tens = ((twos * 103) >> 10) & 0x000F_000F_000F_000F;
        return tens | ((twos - 10 * tens) << 8);
    }

    private static (ulong, ulong)[] TabulatePowers()
    {
        var table = new (ulong, ulong)[GreatestPower - LeastPower + 1];
        for (int i = 0; i < table.Length; i++)
        {
            table[i] = LeadingBitsOfPowerOfTen(LeastPower + i);
        }

        return table;
    }

    // The first 128 bits of 10^power, rounded up.
    private static (ulong, ulong) LeadingBitsOfPowerOfTen(int power)
    {
        BigInteger magnitude = BigInteger.Pow(10, Math.Abs(power));
        int length = (int)magnitude.GetBitLength();
        (BigInteger top, BigInteger bottom) = power >= 0
            ? (magnitude << 128, BigInteger.One << length)
            : (BigInteger.One << (127 + length), magnitude);
        var bits = (UInt128)((top + bottom - 1) / bottom);
        return ((ulong)(bits >> 64), (ulong)bits);
    }
}
