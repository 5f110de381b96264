using Mono.Cecil;

namespace FastVariates.Tests.Architecture;

public class MomentTests
{
    /// <summary>
    /// The public moments read <c>JointMoments</c> unless they are overridden. So a class that builds that from them
    /// and leaves one out would recurse until the stack overflows.
    /// </summary>
    [Fact]
    public void No_distribution_builds_its_joint_moments_from_a_moment_that_it_leaves_out()
    {
        byte[] image = File.ReadAllBytes(typeof(RandomStream).Assembly.Location);
        using var engine = ModuleDefinition.ReadModule(new MemoryStream(image));
        (TypeDefinition Type, string Getter)[] reads =
        [
            .. from type in engine.GetTypes()
               from method in type.Methods
               where method is { Name: "get_JointMoments", HasBody: true }
               from call in method.Body.Instructions
               where call.Previous?.OpCode == Mono.Cecil.Cil.OpCodes.Ldarg_0
               let getter = call.Operand as MethodReference
               where getter is { DeclaringType.Name: nameof(UnivariateDistribution), Name: not "get_Support" }
               select (type, getter.Name),
        ];
        Assert.Contains(reads, read => read is { Type.Name: nameof(PoissonDistribution), Getter: "get_Skewness" });
        Assert.All(reads, read => Assert.True(
            read.Type.Methods.Any(method => method.Name == read.Getter),
            $"{read.Type.Name}.JointMoments reads {read.Getter[4..]}, which the class does not override."));
    }
}
