using System.Collections.Concurrent;

namespace FastVariates.Estimation;

/// <summary>
/// One of the independent sets of points of a quasi-random run. Coordinates past the last that its points have are plain
/// random numbers.
/// </summary>
internal sealed class Replicate : IPointColumns
{
    // Keeps the points' keys away from those of inputs, of scenarios, and of the children that users number from 0.
    private const ulong PointsChild = (1UL << 63) + 4;

    private readonly PointSource? _points;

    // A Latin hypercube is balanced only when it is whole. So a run that may stop early starts a new one, a stage, each time
    // that its count has doubled.
    private readonly ConcurrentDictionary<long, PointSource> _stages = [];
    private readonly int _firstStage;

    private Replicate(RunPlan plan, Key key, int index)
    {
        (Key, _firstStage) = (key, plan.Grid.BlockLength);
        long count = Math.Max((plan.Count / plan.Replicates) + (index < plan.Count % plan.Replicates ? 1 : 0), 1);
        _points = plan is { Points: PointKind.LatinHypercube, Target: not null }
            ? null
            : PointSource.Create(plan.Points, key, count);
    }

    /// <summary>The key of the points, whose children give whatever else the replicate draws.</summary>
    public Key Key { get; }

    /// <summary>The replicates of a run that starts at a position, or none if its draws are random.</summary>
    public static Replicate[] Of(RunPlan plan, Key key, long origin)
    {
        if (plan.Points == PointKind.Random)
        {
            return [];
        }

        Key parent = key.Child(PointsChild).Child((ulong)origin);
        return [.. Enumerable.Range(0, plan.Replicates).Select(r => new Replicate(plan, parent.Child((ulong)r), r))];
    }

    /// <summary>Writes a coordinate of some points of one block.</summary>
    [MethodImpl(AggressiveOptimization)]
    public void Column(int coordinate, long first, Span<double> tails)
    {
        if (_points is null)
        {
            long start = first < _firstStage ? 0 : 1L << (int)long.Log2(first);
            _stages.GetOrAdd(start, static (start, self) => self.Stage(start), this).Column(coordinate, first - start, tails);
        }
        else if (coordinate < _points.Dimensions)
        {
            _points.Column(coordinate, first, tails);
        }
        else
        {
            Standard.Uniform(new Draws(Key, (ulong)first, tails.Length).Part(coordinate), tails);
            Pass.Map(default(TailOfUniform), tails, tails);
        }
    }

    private PointSource Stage(long start) =>
        PointSource.Create(PointKind.LatinHypercube, Key.Child((ulong)start), Math.Max(start, _firstStage));

    private readonly struct TailOfUniform : IMap<double>
    {
        [MethodImpl(AggressiveInlining)]
        public V Apply<V>(V u)
            where V : struct, ILanes<V, double> => SignedTail.FromLower(u);
    }
}
