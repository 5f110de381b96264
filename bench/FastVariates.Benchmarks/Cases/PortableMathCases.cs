using System.Numerics.Tensors;
using MathNet.Numerics.Distributions;

namespace FastVariates.Benchmarks.Cases;

/// <summary><see cref="PortableMath"/> on spans, with the arguments that a simulation would give it.</summary>
internal sealed class PortableMathCases : ICaseList
{
    private const string Tensors = "TensorPrimitives", ScalarLoop = "scalar loop";
    private const string Normals = "normal", Positives = "lognormal", Angles = "uniform(-10, 10)", Chances = "uniform";

    public IEnumerable<Case> Cases() =>
    [
        Function("Exp", Normals, PortableMath.Exp, Math.Exp, TensorPrimitives.Exp)
            .AtLeast(1, Tensors).AgainstMkl(0.8, ("1 ulp", VectorMath("vmdExp", Mkl.HighAccuracy, Normals))),
        Function("Log", Positives, PortableMath.Log, Math.Log, TensorPrimitives.Log)
            .AtLeast(1, Tensors).AgainstMkl(0.8, ("1 ulp", VectorMath("vmdLn", Mkl.HighAccuracy, Positives))),
        Function("ExpM1", Normals, PortableMath.ExpM1, double.ExpM1, TensorPrimitives.ExpM1),
        Function("LogP1", Positives, PortableMath.LogP1, double.LogP1, TensorPrimitives.LogP1),
        Function("Sin", Angles, PortableMath.Sin, Math.Sin, TensorPrimitives.Sin),
        Function("Cos", Angles, PortableMath.Cos, Math.Cos, TensorPrimitives.Cos),
        Function(
            "Pow",
            Positives,
            (x, result) => PortableMath.Pow(x, 1.7, result),
            x => Math.Pow(x, 1.7),
            (x, result) => TensorPrimitives.Pow(x, 1.7, result)),
        Function("NormalCdf", Normals, PortableMath.NormalCdf, x => Normal.CDF(0, 1, x))
            .AgainstMkl(0.8, ("4 ulp", VectorMath("vmdCdfNorm", Mkl.LowAccuracy, Normals))),
        Function("NormalQuantile", Chances, PortableMath.NormalQuantile, p => Normal.InvCDF(0, 1, p))
            .AgainstMkl(1.3, ("4 ulp", VectorMath("vmdCdfNormInv", Mkl.LowAccuracy, Chances))),
    ];

    private static Case Function(
        string name, string arguments, BatchFunction engine, Func<double, double> scalar, BatchFunction? tensors = null)
    {
        Case row = Case.Of($"PortableMath.{name}", Fills.UsualCount, Call(engine, arguments)).AllocatesNothing()
            .Against(ScalarLoop, Call((x, result) => Loops.Map(scalar, x, result), arguments));
        return tensors is null ? row : row.Against(Tensors, Call(tensors, arguments));
    }

    private static SetUp Call(BatchFunction function, string arguments) => count =>
    {
        double[] x = Draw(arguments, count), destination = new double[count];
        return () => function(x, destination);
    };

    private static SetUp VectorMath(string name, long mode, string arguments) =>
        Mkl.VectorMath(name, mode, count => Draw(arguments, count));

    private static double[] Draw(string distribution, int count)
    {
        double[] values = new double[count];
        new RandomStream(seed: 1).Fill(values, (ContinuousDistribution)Distribution.Parse(distribution));
        return values;
    }
}
