using FsCheck;
using FsCheck.Fluent;

namespace FastVariates.Tests.Shared;

/// <summary>Runs FsCheck properties from a fixed seed.</summary>
internal static class Properties
{
    public static Gen<long> AnyLong { get; } =
        from high in Gen.Choose(int.MinValue, int.MaxValue)
        from low in Gen.Choose(int.MinValue, int.MaxValue)
        select ((long)high << 32) ^ (uint)low;

    /// <summary>Positions at the start, just before a block's end, anywhere, and near the end of the stream.</summary>
    public static Gen<long> Position { get; } = Gen.OneOf(
        Gen.Choose(0, 40).Select(i => (long)i),
        Gen.Choose(1, 64).Zip(Gen.Choose(0, 20), (block, before) => (1024L * block) - before),
        AnyLong.Select(bits => bits >>> 2),
        Gen.Choose(0, 5000).Select(before => long.MaxValue - 1_000_000 - before));

    public static void Check<T>(Gen<T> inputs, int runs, Action<T> property, long seed = 1) =>
        Prop.ForAll(inputs.ToArbitrary(), property).Check(
            Config.QuickThrowOnFailure.WithMaxTest(runs).WithQuietOnSuccess(true).WithReplay((ulong)seed, 0x9E3779B97F4A7C15));
}
