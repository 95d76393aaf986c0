using Resolver.Kernel;
using Resolver.Syntax;
using Resolver.Syntax.Json;
using Resolver.Syntax.Textbook;

namespace Resolver.Prover.Evidence;

/// <summary>The first thing that is wrong with a piece of evidence.</summary>
/// <param name="Step">The step's number, as the evidence gives it.</param>
public sealed record EvidenceFault(int Step, string Reason, Location? Location = null);

/// <param name="Proof">The proof that the kernel accepted; null if there is a fault.</param>
public sealed record EvidenceReport(Proof? Proof, EvidenceFault? Fault);

/// <summary>Saves proofs, and checks those that were saved or written by hand.</summary>
public static class EvidenceChecker
{
    /// <summary>The text that <see cref="Check(Problem, string, bool, CancellationToken)"/> reads.</summary>
    public static string Save(Proof proof) => DeepStack.Run(() => EvidenceJson.Write(proof));

    /// <param name="letters">Reads steps written by hand in the one-letter style.</param>
    /// <exception cref="InputException">The evidence cannot be read.</exception>
    public static EvidenceReport Check(Problem problem, string evidence, bool letters = false, CancellationToken cancellation = default) =>
        Check(problem, new SourceText("evidence", evidence), letters, cancellation);

    internal static EvidenceReport Check(Problem problem, SourceText evidence, bool letters, CancellationToken cancellation) => DeepStack.Run(() =>
    {
        switch (FormatDetector.Of(evidence))
        {
            case InputFormat.Tptp:
                throw new InputException($"{evidence.Name} is a TSTP derivation, which leaves out what the kernel needs", "save the proof with prove --evidence FILE");
            case InputFormat.Json:
                var saved = EvidenceJson.Read(evidence);
                return ProofChecker.Check(problem, saved, cancellation) is { } rejection
                    ? new EvidenceReport(null, new EvidenceFault(rejection.Step, rejection.Reason))
                    : new EvidenceReport(saved, null);
            default:
                var report = new WrittenRefutation(problem, cancellation).Complete(RefutationReader.Read(evidence, problem, letters, cancellation));
                return report.Proof is { } proof && ProofChecker.Check(problem, proof, cancellation) is { } fault
                    ? throw new RejectedProofException(fault, proof.Steps[fault.Step - 1])
                    : report;
        }
    });
}
