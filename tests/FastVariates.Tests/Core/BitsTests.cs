using System.Globalization;
using FastVariates.Keys;
using FastVariates.Reference.Oracle;
using FastVariates.Tests.Shared;
using FsCheck.Fluent;

namespace FastVariates.Tests.Core;

[Trait("Widths", "All")]
public class BitsTests
{
    // From the known answers of Random123 (D. E. Shaw Research).
    [Theory]
    [InlineData("0 0 0 0", "0 0 0 0", "09218ebde6c85537 55941f5266d86105 4bd25e16282434dc ee29ec846bd2e40b")]
    [InlineData(
        "243f6a8885a308d3 13198a2e03707344 a4093822299f31d0 082efa98ec4e6c89",
        "452821e638d01377 be5466cf34e90c6c be5466cf34e90c6c c0ac29b7c97c50dd",
        "a7e8fde591651bd9 baafd0c30138319b 84a5c1a729e685b9 901d406ccebc1ba4")]
    public void Threefry_gives_the_published_answers(string counter, string key, string result)
    {
        static ulong[] Words(string text) => [.. text.Split(' ').Select(word => ulong.Parse(word, NumberStyles.HexNumber, null))];
        ulong[] k = Words(key), plain = Words(counter);
        double[][] x = [.. k.Select(_ => new double[21])];
        var words = new Counter(plain[0], plain[1], plain[2], (CounterKind)plain[3]);
        Threefry.Encrypt(Threefry.Expand(k[0], k[1], k[2], k[3]), words, new ulong[21], x[0], x[1], x[2], x[3]);
        ThreefryOracle.Encrypt(k, plain);
        Assert.Equal(Words(result), x.Select(lanes => lanes.Select(BitConverter.DoubleToUInt64Bits).Distinct().Single()));
        Assert.Equal(Words(result), plain);
    }

    // From NumPy 1.24's np.random.SFC64, with its state set to these three words and a counter of 1.
    [Fact]
    public void Sfc64_gives_NumPys_answers()
    {
        var generator = new Sfc64Oracle(0x243f6a8885a308d3, 0x13198a2e03707344, 0xa4093822299f31d0);
        ulong[] words = [.. Enumerable.Range(0, 64).Select(_ => generator.Next())];
        Assert.Equal([0x3758f4b689137c18, 0xd76ee252bd48dd9c, 0xe9e1a6977869c31b, 0xe3a0ea65bccca350], words[..4]);
        Assert.Equal(0x349065b997e892faUL, words[63]);
    }

    [Fact]
    public void Bits_and_bytes_equal_the_oracle_in_any_descendant() =>
        Properties.Check(Properties.AnyLong.ArrayOf(4).Zip(Properties.Position).Zip(Gen.Choose(0, 9000)), 20, input =>
        {
            ((long[] ids, long position), int count) = input;
            var stream = new RandomStream(ids[0], ids[1]);
            var oracle = new OracleStream((ulong)ids[0], (ulong)ids[1]);
            foreach (long index in ids.Skip(2).Take(count % 3))
            {
                (stream, oracle) = (stream.Child(index), oracle.Child(index));
            }

            stream.Position = position;
            ulong[] words = new ulong[count];
            byte[] bytes = new byte[3 * count], few = new byte[count % 100];
            stream.FillBits(words);
            stream.FillBytes(bytes);
            stream.FillBytes(few);
            Assert.Equal(words.Select((_, i) => oracle.At(position + i).Word()), words);
            Assert.Equal(bytes.Concat(few).Select((_, i) => oracle.At(position + count + i).Byte()), bytes.Concat(few));
            Assert.Equal(oracle.At(stream.Position).Word(), stream.NextBits());
        });
}
