"""One module for each misconception."""

from namesake.models.beliefs.assignment_copies import AssignmentCopies
from namesake.models.beliefs.augmented_always_rebinds import AugmentedAlwaysRebinds
from namesake.models.beliefs.call_copies import CallCopies
from namesake.models.beliefs.class_attribute_per_instance import ClassAttributePerInstance
from namesake.models.beliefs.closure_captures_value import ClosureCapturesValue
from namesake.models.beliefs.container_copies import ContainerCopies
from namesake.models.beliefs.container_tracks_name import ContainerTracksName
from namesake.models.beliefs.copy_is_alias import CopyIsAlias
from namesake.models.beliefs.del_destroys_object import DelDestroysObject
from namesake.models.beliefs.failed_statement_does_nothing import FailedStatementDoesNothing
from namesake.models.beliefs.fresh_defaults import FreshDefaults
from namesake.models.beliefs.generator_is_eager import GeneratorIsEager
from namesake.models.beliefs.immutables_mutate import ImmutablesMutate
from namesake.models.beliefs.is_means_equal import IsMeansEqual
from namesake.models.beliefs.loop_over_snapshot import LoopOverSnapshot
from namesake.models.beliefs.loop_variable_writes_back import LoopVariableWritesBack
from namesake.models.beliefs.mutator_returns_copy import MutatorReturnsCopy
from namesake.models.beliefs.mutator_returns_object import MutatorReturnsObject
from namesake.models.beliefs.name_tracks_slot import NameTracksSlot
from namesake.models.beliefs.names_linked import NamesLinked
from namesake.models.beliefs.one_scope import OneScope
from namesake.models.beliefs.parameter_linked import ParameterLinked
from namesake.models.beliefs.plus_mutates import PlusMutates
from namesake.models.beliefs.repeat_copies import RepeatCopies
from namesake.models.beliefs.return_copies import ReturnCopies
from namesake.models.beliefs.shallow_is_deep import ShallowIsDeep
from namesake.models.beliefs.slice_target_is_copy import SliceTargetIsCopy
from namesake.models.beliefs.tuple_freezes_contents import TupleFreezesContents
from namesake.models.model import Model

MODELS: dict[str, type[Model]] = {
    model.id: model
    for model in (
        AssignmentCopies,
        CallCopies,
        ReturnCopies,
        ContainerCopies,
        NamesLinked,
        ParameterLinked,
        ContainerTracksName,
        NameTracksSlot,
        LoopVariableWritesBack,
        LoopOverSnapshot,
        AugmentedAlwaysRebinds,
        PlusMutates,
        ImmutablesMutate,
        FailedStatementDoesNothing,
        TupleFreezesContents,
        ShallowIsDeep,
        CopyIsAlias,
        SliceTargetIsCopy,
        DelDestroysObject,
        RepeatCopies,
        FreshDefaults,
        MutatorReturnsObject,
        MutatorReturnsCopy,
        ClosureCapturesValue,
        OneScope,
        ClassAttributePerInstance,
        IsMeansEqual,
        GeneratorIsEager,
    )
}
