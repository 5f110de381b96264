namespace FastVariates;

/// <summary>The moments of mixtures and sums, from those of their parts.</summary>
internal static class CombinedMoments
{
    /// <summary>The moments of one part, after a check that the stack has room for a deeply nested one.</summary>
    public static MomentSet Of(UnivariateDistribution d)
    {
        Parts.RequireStack(d);
        return d.JointMoments;
    }

    /// <summary>The moments of a mixture of parts with checked weights.</summary>
    public static MomentSet Mix(IEnumerable<MomentSet> moments, double[] weights)
    {
        var shares = new WeightTable(weights);
        (MomentSet Part, DoubleDouble Share)[] parts =
            [.. moments.Select((part, i) => (part, shares[i])).Where(p => p.Item2.High > 0)];

        // Measuring from one of the means keeps equal ones exact. Halves are added, since a whole distance may overflow.
        DoubleDouble origin = parts.MaxBy(p => p.Share.High).Part.FullMean * 0.5;
        DoubleDouble halfMean = origin + Total(parts.Select(p => p.Share * ((p.Part.FullMean * 0.5) - origin)));
        double mean = double.IsFinite(halfMean.High) ? 2 * halfMean.High : parts.Sum(p => p.Share.High * p.Part.Mean);
        double HalfDistance(MomentSet part) => ((part.FullMean * 0.5) - halfMean).High;
        double unit = Unit(parts.Select(p => p.Part.Deviation).Concat(parts.Select(p => Math.Abs(HalfDistance(p.Part)))));
        if (!double.IsFinite(unit))
        {
            bool undefined = parts.Any(p => double.IsNaN(p.Part.Deviation));
            return new(mean, undefined ? double.NaN : double.PositiveInfinity, double.NaN, double.NaN);
        }

        double second = 0, third = 0, fourth = 0;
        foreach ((MomentSet part, (double share, _)) in parts)
        {
            (double m2, double m3, double k4) = Cumulants(part, unit);
            double d = 2 * (HalfDistance(part) / unit);
            second += share * (m2 + (d * d));
            third += share * (m3 + (d * ((3 * m2) + (d * d))));
            fourth += double.IsInfinity(k4) ? k4 : share * (k4 + (3 * m2 * m2) + (d * ((4 * m3) + (d * ((6 * m2) + (d * d))))));
        }

        return MomentSet.FromCentral(0, second, third, fourth).Placed(halfMean * 2, unit);
    }

    /// <summary>The moments of a sum of independent parts, each times its coefficient.</summary>
    public static MomentSet Add(IEnumerable<UnivariateDistribution> components, IEnumerable<double> coefficients)
    {
        MomentSet[] parts =
            [.. components.Zip(coefficients).Where(p => p.Second != 0).Select(p => Of(p.First).Placed(0, p.Second))];
        DoubleDouble total = Total(parts.Select(part => part.FullMean));
        double mean = double.IsFinite(total.High) ? total.High : parts.Sum(part => part.Mean);
        double unit = Unit(parts.Select(part => part.Deviation));
        if (!double.IsFinite(unit))
        {
            return new(mean, unit, double.NaN, double.NaN);
        }

        (double Second, double Third, double Fourth)[] cumulants = [.. parts.Select(part => Cumulants(part, unit))];
        double second = cumulants.Sum(c => c.Second), deviation = Math.Sqrt(second);
        double third = cumulants.Sum(c => c.Third), fourth = cumulants.Sum(c => c.Fourth);
        return new MomentSet(mean, unit * deviation, third / second / deviation, fourth / second / second)
            .WithFullMean(total);
    }

    private static DoubleDouble Total(IEnumerable<DoubleDouble> terms) =>
        terms.Aggregate(default(DoubleDouble), (sum, term) => sum + term);

    // A length to work in, so that fourth powers neither overflow nor vanish.
    private static double Unit(IEnumerable<double> lengths) => lengths.Aggregate(double.Epsilon, Math.Max);

    private static (double Second, double Third, double Fourth) Cumulants(MomentSet part, double unit)
    {
        double s = part.Deviation / unit;
        return s == 0 ? default : (s * s, part.Skewness * s * s * s, part.ExcessKurtosis * s * s * s * s);
    }
}
