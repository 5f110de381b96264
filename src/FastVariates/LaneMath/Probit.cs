namespace FastVariates.LaneMath;

/// <summary>
/// The probit, which is the inverse of the standard normal CDF. It is (2u − 1) times a polynomial in the depth w = −ln(4u(1
/// − u)): the form of Giles (2010), with our own fits. Finding w is a pass of its own, which keeps both passes short.
/// </summary>
/// <remarks>
/// Edition 2 uses a quotient of polynomials in the root √(u(1 − u)), and takes a logarithm only for the outermost 0.1% of u.
/// </remarks>
internal static class Probit
{
    /// <summary>The greatest depth that needs no polynomial of the tails.</summary>
    public const double CentralDepth = 6;

    // The quotients are fitted from this root up.
    private const double LeastRoot = 0.022;
    private const float LeastProduct = (float)(LeastRoot * LeastRoot);

    /// <summary>The depth w, for u in [2^-53, 1 − 2^-53].</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Depth<V>(V u)
        where V : struct, ILanes<V, double> => Logarithm.Negated(u * 4.0 * (1.0 - u));

    /// <summary>Φ⁻¹(u) within 4 ulp, given u's <see cref="Depth"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Of<V>(V u, V depth)
        where V : struct, ILanes<V, double>
    {
        V ratio = Polynomials.ProbitCentre(depth - 3.0);
        if (V.LanesBelow(CentralDepth, depth) != 0)
        {
            ratio = Tails(depth, ratio);
        }

        return ratio * (u + u - 1.0);
    }

    /// <summary>The same bits at less cost, where no depth is beyond <see cref="CentralDepth"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Central<V>(V u, V depth)
        where V : struct, ILanes<V, double> => Polynomials.ProbitCentre(depth - 3.0) * (u + u - 1.0);

    /// <summary>The z ≥ 0 with P(|Z| &gt; z) = p, within 4 ulp, for a single p in [2^-70, 1).</summary>
    [MethodImpl(AggressiveInlining)]
    public static V OfTwoSidedSingle<V>(V p)
        where V : struct, ILanes<V, float>
    {
        V logarithm = Logarithm.OfSingle(p * (2f - p));
        V ratio = Polynomials.ProbitCentreSingle(-3f - logarithm);
        if (V.LanesBelow(logarithm, -6f) != 0)
        {
            ratio = V.Select(logarithm < -6f, Polynomials.ProbitTailSingle(V.Sqrt(-logarithm) - 4.5f), ratio);
        }

        return ratio * (1f - p);
    }

    /// <summary>The root √(u(1 − u)), which <see cref="ByQuotient"/> starts from.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V Root<V>(V u)
        where V : struct, ILanes<V, double> => V.Sqrt(u * (1.0 - u));

    /// <summary>Φ⁻¹(u) within 4 ulp, for u in [2^-53, 1 − 2^-53], given its <see cref="Root"/>.</summary>
    [MethodImpl(AggressiveInlining)]
    public static V ByQuotient<V>(V u, V root)
        where V : struct, ILanes<V, double>
    {
        V z = V.Fma(0.5 - root, Polynomials.ProbitRest(root), Constants.RootTwoPi) * (u - 0.5);
        if (V.LanesBelow(root, LeastRoot) != 0)
        {
            z = V.Select(root < LeastRoot, TailRatio(Depth(u)) * (u + u - 1.0), z);
        }

        return z;
    }

    /// <summary>Φ⁻¹(p) / (p − ½) within 4 ulp, for a single p in [2^-70, ½].</summary>
    [MethodImpl(AggressiveInlining)]
    public static V RatioSingle<V>(V p)
        where V : struct, ILanes<V, float>
    {
        V product = p * (1f - p), root = V.Sqrt(product);
        V ratio = V.Fma(0.5f - root, Polynomials.ProbitRestSingle(root), (float)Constants.RootTwoPi);
        if (V.LanesBelow(product, LeastProduct) != 0)
        {
            V depthRoot = V.Sqrt(SingleLogarithm.Negated(product * 4f));
            ratio = V.Select(product < LeastProduct, Polynomials.ProbitTailSingle(depthRoot - 4.5f) * 2f, ratio);
        }

        return ratio;
    }

    [MethodImpl(AggressiveOptimization | NoInlining)]
    private static V Tails<V>(V depth, V centre)
        where V : struct, ILanes<V, double> => V.Select(depth > CentralDepth, TailRatio(depth), centre);

    [MethodImpl(AggressiveInlining)]
    private static V TailRatio<V>(V depth)
        where V : struct, ILanes<V, double>
    {
        V root = V.Sqrt(depth);
        return V.Select(root > 4.0, Polynomials.ProbitFarTail(root - 5.0), Polynomials.ProbitTail(root - 3.25));
    }
}
