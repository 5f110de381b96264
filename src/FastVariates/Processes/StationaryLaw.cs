namespace FastVariates;

/// <summary>
/// A chain's stationary law by the state reduction of Grassmann, Taksar and Heyman (1985). It never subtracts, so it
/// stays accurate for rare states and for chains that nearly fall apart.
/// </summary>
internal static class StationaryLaw
{
    public static double[] Of(double[][] transitions, int start)
    {
        int[] states = [.. ClosedSet(transitions, start)];
        double[] shares = Solve(states.Select(from => Array.ConvertAll(states, to => transitions[from][to])));
        double[] law = new double[transitions.Length];
        for (int i = 0; i < states.Length; i++)
        {
            law[states[i]] = shares[i];
        }

        return law;
    }

    /// <summary>The states that the chain never leaves once it has reached them, all of which lead to each other.</summary>
    private static List<int> ClosedSet(double[][] transitions, int start)
    {
        List<int> reachable = Reach(transitions.Length, start, (from, to) => transitions[from][to] > 0);
        for (int state = reachable[^1]; ;)
        {
            List<int> onward = Reach(transitions.Length, state, (from, to) => transitions[from][to] > 0);
            HashSet<int> returning = [.. Reach(transitions.Length, state, (to, from) => transitions[from][to] > 0)];
            if (onward.FindLastIndex(other => !returning.Contains(other)) is int escape and >= 0)
            {
                state = onward[escape];
                continue;
            }

            int apart = reachable.FindLastIndex(other => !returning.Contains(other));
            return apart < 0 ? onward : throw new InvalidOperationException(
                $"The chain has no single stationary law: it can reach states {reachable[apart]} and {state}, "
                + "and neither leads to the other.");
        }
    }

    private static List<int> Reach(int count, int first, Func<int, int, bool> leads)
    {
        List<int> found = [first];
        bool[] seen = new bool[count];
        seen[first] = true;
        for (int next = 0; next < found.Count; next++)
        {
            for (int state = 0; state < count; state++)
            {
                if (!seen[state] && leads(found[next], state))
                {
                    seen[state] = true;
                    found.Add(state);
                }
            }
        }

        return found;
    }

    // Doubles are tried first, since they are much faster. What they lose to underflow matters only if the flow through
    // some state is nearly as small.
    private static double[] Solve(IEnumerable<double[]> transitions)
    {
        double[][] rows = [.. transitions];
        WideReal[] leaving = Reduce(rows, out bool hasUnderflowed);
        double[] law = Restore(leaving, (from, to) => rows[from][to]);
        if (!hasUnderflowed || law.Skip(1).Select((share, i) => share * (double)leaving[i + 1]).All(flow => flow > 1e-250))
        {
            return law;
        }

        WideReal[][] wideRows = [.. transitions.Select(row => Array.ConvertAll(row, p => (WideReal)p))];
        return Restore(Reduce(wideRows), (from, to) => wideRows[from][to]);
    }

    /// <summary>
    /// Takes out the last state each time, and sends the steps into it on to where they next land. The result is each
    /// state's chance of leaving for an earlier one.
    /// </summary>
    private static WideReal[] Reduce(double[][] rows, out bool hasUnderflowed)
    {
        var leaving = new WideReal[rows.Length];
        hasUnderflowed = false;
        for (int last = rows.Length - 1; last > 0; last--)
        {
            double total = rows[last].Take(last).Sum();
            double[] onward = [.. rows[last].Take(last).Select(p => total > 0 ? p / total : 0)];
            double least = onward.Min(p => p > 0 ? p : 1);
            leaving[last] = total;
            for (int i = 0; i < last; i++)
            {
                if (rows[i][last] > 0)
                {
                    hasUnderflowed |= rows[i][last] * least < AnyReal.LeastNormal;
                    Pass.Map(new PlusMultiple(rows[i][last]), rows[i], onward, rows[i].AsSpan(0, last));
                }
            }
        }

        return leaving;
    }

    /// <summary>The same reduction in numbers that cannot underflow.</summary>
    private static WideReal[] Reduce(WideReal[][] rows)
    {
        var leaving = new WideReal[rows.Length];
        for (int last = rows.Length - 1; last > 0; last--)
        {
            WideReal[] row = rows[last];
            int[] targets = [.. Enumerable.Range(0, last).Where(to => !row[to].IsZero)];
            leaving[last] = Total(row.Take(last));
            foreach (WideReal[] earlier in rows.Take(last).Where(earlier => !earlier[last].IsZero))
            {
                WideReal factor = earlier[last] / leaving[last];
                Array.ForEach(targets, to => earlier[to] += factor * row[to]);
            }
        }

        return leaving;
    }

    /// <summary>Puts the states back in turn. Their shares may pass far outside the range of a double and return.</summary>
    private static double[] Restore(WideReal[] leaving, Func<int, int, WideReal> step)
    {
        var shares = new WideReal[leaving.Length];
        shares[0] = 1;
        for (int last = 1; last < shares.Length && !leaving[last].IsZero; last++)
        {
            shares[last] = Total(shares.Take(last).Select((share, i) => share * step(i, last))) / leaving[last];
        }

        WideReal total = Total(shares);
        return Array.ConvertAll(shares, share => (double)(share / total));
    }

    private static WideReal Total(IEnumerable<WideReal> terms) => terms.Aggregate((sum, term) => sum + term);
}
