using System.Globalization;
using System.Text;

namespace FastVariates.Estimation;

/// <summary>Short digests that reveal accidents. They are no defence against forgery.</summary>
internal static class Digest
{
    private const int LongestStored = 1000;

    /// <summary>The 64-bit FNV-1a hash of the fields in UTF-8, each followed by a line feed.</summary>
    public static string Of(IEnumerable<string> fields)
    {
        ulong hash = 0xCBF29CE484222325;
        foreach (string field in fields)
        {
            foreach (byte next in Encoding.UTF8.GetBytes(field + '\n'))
            {
                hash = (hash ^ next) * 0x100000001B3;
            }
        }

        return hash.ToString("x16", CultureInfo.InvariantCulture);
    }

    public static string Text(long value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>A real by its bits, so that the way a JSON tool spells it does not matter.</summary>
    public static string Text(double value) => Text(BitConverter.DoubleToInt64Bits(value + 0.0));

    /// <summary>
    /// The text as a file will give it back, with any broken characters replaced. A long one is cut to its start and a
    /// digest of the whole.
    /// </summary>
    public static string Storable(string text) => Encoding.UTF8.GetString(
        Encoding.UTF8.GetBytes(text.Length <= LongestStored ? text : $"{text[..100]}... {Of([text])}"));
}
