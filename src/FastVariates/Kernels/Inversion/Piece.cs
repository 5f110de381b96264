namespace FastVariates.Kernels;

/// <summary>
/// The stretch of a quantile function over the <see cref="SignedTail"/>s in (Start, End]. Its value is
/// Low + (High − Low) × Shape(s), where s runs from 0 to 1. An atom of the law is a piece whose Low is its High.
/// </summary>
/// <param name="Start">The tail before the piece.</param>
/// <param name="End">Its last tail.</param>
/// <param name="Low">The value at the start.</param>
/// <param name="High">The value at the end.</param>
/// <param name="Shape">The curve between them, or null for an atom, and where the law's own quantile must be called.</param>
internal readonly record struct Piece(double Start, double End, double Low, double High, Sextic? Shape = null)
{
    public bool IsConstant => Low == High;
}
