using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using FastVariates.Text;

namespace FastVariates;

/// <summary>
/// A probability distribution to draw from. Distributions are immutable, validated once, and safe to share between threads.
/// </summary>
/// <remarks>
/// Only this library derives from it. A law of your own is an <see cref="InverseTransformDistribution"/>, a
/// <see cref="NumericalInversionDistribution"/> or a <see cref="RejectionDistribution"/>.
/// </remarks>
public abstract class Distribution
{
    private protected Distribution()
    {
    }

    /// <summary>Its name, without the arguments.</summary>
    internal string Name => ToString().Split('(')[0];

    /// <summary>How many coordinates of a point one draw takes.</summary>
    /// <exception cref="ArgumentException">It cannot be drawn on points.</exception>
    internal virtual int CoordinatesNeeded => throw NotInvertible("it has no method of inversion");

    /// <summary>Reads a distribution from text such as <c>normal(10, sd=2)</c>.</summary>
    /// <remarks>
    /// Case, spaces and the current culture do not matter, and a bare name takes the defaults. The text may have up to
    /// 10,000,000 characters and nest brackets 64 deep.
    /// </remarks>
    /// <param name="text">A name, then arguments by position or by name.</param>
    /// <returns>The distribution that the text describes.</returns>
    /// <exception cref="FormatException">The text is malformed; the message points at the place.</exception>
    /// <exception cref="ArgumentException">The text is null, or a parameter is outside its valid range.</exception>
    public static Distribution Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return Catalogue.Read(text);
    }

    /// <summary>Reads a distribution as <see cref="Parse"/> does, without throwing.</summary>
    /// <param name="text">A name, then arguments by position or by name.</param>
    /// <param name="distribution">The distribution, or null if the text or one of its parameters is refused.</param>
    /// <returns>Whether the text describes a valid distribution.</returns>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out Distribution? distribution)
    {
        try
        {
            distribution = text is null ? null : Catalogue.Read(text);
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            distribution = null;
        }

        return distribution is not null;
    }

    /// <summary>Writes the canonical text, which <see cref="Parse"/> reads back.</summary>
    /// <remarks>
    /// Where parts that are shared would take it past 2^25 characters, it is abridged and cannot be read back.
    /// </remarks>
    /// <returns>The text, or the type's name for a distribution that has none, such as one made from a function.</returns>
    public override string ToString() => Catalogue.Write(this);

    /// <summary>
    /// Writes the draw of each point, once <see cref="CoordinatesNeeded"/> has accepted. There is a column for each component
    /// of a draw, one after another, and each column has a value for every point.
    /// </summary>
    internal virtual void Invert(in PointRun points, Span<double> columns) => throw new UnreachableException();

    internal ArgumentException NotInvertible(string reason) =>
        new($"Only random points can draw {Name}, since {reason}.");
}
